#include "support/map_builder.hpp"

#include <algorithm>
#include <string>

#include "h3m/edit/blank_map.hpp"

namespace h3m::test {
namespace {

Position anchor_for(const ObjectTemplate& kind, Position entrance) {
  Position offset;
  for_each_tile(kind.entrances, {}, [&](Position at) { offset = at; });
  return {entrance.x - offset.x, entrance.y - offset.y, entrance.z};
}

bool is_beside_water(const Map& map, Position at) {
  for (int y = at.y - 1; y <= at.y + 1; ++y) {
    for (int x = at.x - 1; x <= at.x + 1; ++x) {
      if (map.contains({x, y, at.z}) && map.tile({x, y, at.z}).terrain == Terrain::water) return true;
    }
  }
  return false;
}

}  // namespace

MapBuilder::MapBuilder(Edition edition, int size, int levels) : map_(blank_map(edition, size, levels)) {
  map_.header.name = "Test Map";
  map_.header.description = "A map for a test.";
}

MapBuilder& MapBuilder::with(const Piece& piece, Position at) {
  Object object{anchor_for(piece.kind, at), template_index(piece.kind), {}, piece.body};
  if (object.body.kind() != body_kind_for(piece.kind, map_.edition))
    object.body = default_body(piece.kind, map_.edition);
  if (Identifier* identifier = identifier_field(object);
      identifier != nullptr && *identifier == 0 && map_.edition.since_ab()) {
    *identifier = next_identifier_++ + static_cast<Identifier>(map_.objects.size());
  }
  if (is_hero(piece.kind.object_class) || piece.kind.object_class == ObjectClass::hero_placeholder) {
    for (const Object& other : map_.objects) {
      if (is_town(map_.template_of(other).object_class) && anchor_for(map_.template_of(other), at) == other.anchor)
        object.anchor = other.anchor;
    }
    for (PlayerSlot& slot : map_.header.players) {
      if (slot.main_town && slot.main_town->entrance == at && map_.edition.since_ab())
        slot.main_town->generates_hero = false;
    }
  }
  list_hero(object);
  map_.objects.push_back(std::move(object));
  return *this;
}

MapBuilder& MapBuilder::with_player(Player player, Position gate, Faction faction) {
  PlayerSlot& slot = map_.header.player(player);
  slot.can_be_human = true;
  slot.can_be_computer = true;
  slot.random_faction = faction == Faction::none;
  slot.factions =
      slot.random_faction ? IdSet<Faction>::first(map_.edition.since_ab() ? 9 : 8) : IdSet<Faction>{faction};
  slot.main_town = MainTown{.faction = map_.edition.since_ab() ? faction : Faction::none, .entrance = gate};
  return with(town(player, faction), gate);
}

MapBuilder& MapBuilder::with_terrain(Terrain terrain, Position from, Position to) {
  for (Position at = from; at.y <= to.y; ++at.y) {
    for (at.x = from.x; at.x <= to.x; ++at.x) map_.tile(at) = plain_tile(terrain);
  }
  for (Position at{0, from.y - 1, from.z}; at.y <= to.y + 1; ++at.y) {
    for (at.x = from.x - 1; at.x <= to.x + 1; ++at.x) {
      if (!map_.contains(at)) continue;
      Tile& tile = map_.tile(at);
      const bool coast = tile.terrain != Terrain::water && tile.terrain != Terrain::rock && is_beside_water(map_, at);
      tile.flags = static_cast<std::uint8_t>((tile.flags & ~Tile::coast) | (coast ? Tile::coast : 0));
    }
  }
  return *this;
}

MapBuilder& MapBuilder::edit(const std::function<void(Map&)>& change) {
  change(map_);
  return *this;
}

std::uint32_t MapBuilder::template_index(const ObjectTemplate& kind) {
  auto found = std::find(map_.templates.begin(), map_.templates.end(), kind);
  if (found == map_.templates.end()) found = map_.templates.insert(found, kind);
  return static_cast<std::uint32_t>(found - map_.templates.begin());
}

void MapBuilder::list_hero(const Object& object) {
  const auto* placed = object.body.get<Hero>();
  if (placed == nullptr) return;
  if (placed->hero != HeroId::none) map_.header.available_heroes.erase(placed->hero);
  if (placed->owner < Player::red || placed->owner > Player::pink) return;
  PlayerSlot& slot = map_.header.player(placed->owner);
  if (placed->hero == HeroId::none) {
    slot.has_random_hero = true;
    return;
  }
  if (slot.lobby_hero == HeroId::none) {
    slot.lobby_hero = placed->hero;
    slot.lobby_name = *placed->name;
  }
  if (map_.edition.since_ab()) slot.heroes.push_back({placed->hero, *placed->name});
}

MapBuilder two_player_map(Edition edition, int levels) {
  return MapBuilder(edition, 36, levels).with_player(Player::red, {4, 30}).with_player(Player::blue, {30, 30});
}

Campaign campaign_of(std::vector<Map> maps) {
  Campaign campaign;
  campaign.header.background = 2;  // It has four regions.
  campaign.header.name = "Test Campaign";
  campaign.header.description = "A campaign for a test.";
  campaign.header.scenarios.resize(4);
  for (std::size_t index = 0; index < maps.size(); ++index) {
    Scenario& scenario = campaign.header.scenarios.at(index);
    scenario.file_name = "part" + std::to_string(index + 1) + ".h3m";
    scenario.stored_size = 1;  // Anything but zero: writing puts the true size here.
    if (index > 0) scenario.prerequisites.set(index - 1);
    scenario.start_option = StartOption::bonus;
    scenario.bonuses = {{.resource = {Resource::gold, 1000}}};
  }
  campaign.maps = std::move(maps);
  return campaign;
}

std::vector<Edition> all_editions() {
  std::vector<Edition> all{editions::roe, editions::ab, editions::sod, editions::chronicles, editions::wog};
  for (std::uint32_t version = 0; version <= newest_hota_sub_version; ++version) all.push_back(editions::hota(version));
  return all;
}

}  // namespace h3m::test
