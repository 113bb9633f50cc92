#include <algorithm>
#include <array>
#include <cmath>

#include "h3m/analysis/summary.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/index/detail/facts/text_facts.hpp"
#include "h3m/index/detail/rows/extraction.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::index::detail {
namespace {

double percentage(std::size_t part, std::size_t whole) {
  return whole == 0 ? 0 : 100.0 * static_cast<double>(part) / static_cast<double>(whole);
}

/// To two decimals, but never 0 for something that is there.
double rounded_share(std::size_t part, std::size_t whole) {
  return part == 0 ? 0 : std::max(1.0, std::round(100 * percentage(part, whole))) / 100;
}

/// Returns the share of water in all that is not rock.
double add_terrain_rows(MapRowBuilder& map) {
  const std::span<const Tile> tiles = map.view.map().tiles;
  const std::size_t area = tiles.size() / map.view.map().levels();
  std::size_t water = 0;
  std::size_t rock = 0;
  for (int z = 0; z < map.view.map().levels(); ++z) {
    std::array<std::size_t, 256> counts{};
    for (const Tile& tile : tiles.subspan(z * area, area)) ++counts[static_cast<std::size_t>(tile.terrain)];
    for (std::size_t terrain = 0; terrain < counts.size(); ++terrain) {
      if (counts[terrain] == 0) continue;
      map.rows.add_numbered(Table::terrain, {{"z", z},
                                             {"terrain", map.name(static_cast<Terrain>(terrain))},
                                             {"tiles", counts[terrain]},
                                             {"share", rounded_share(counts[terrain], area)}});
    }
    water += counts[static_cast<std::size_t>(Terrain::water)];
    rock += counts[static_cast<std::size_t>(Terrain::rock)];
  }
  return rounded_share(water, tiles.size() - rock);
}

void add_player_rows(MapRowBuilder& map) {
  const MapView& view = map.view;
  for (const Player player : view.active_players()) {
    const PlayerSlot& slot = view.header().player(player);
    const auto number = static_cast<std::size_t>(player);
    const auto owned = [&](Objects objects) {
      return std::count_if(objects.begin(), objects.end(), [&](const Object& one) { return owner_of(one) == player; });
    };
    std::vector<Faction> factions = slot.factions.members();
    std::erase_if(factions, [&](Faction faction) {
      return static_cast<std::int32_t>(faction) >= id_count(Vocabulary::faction, view.edition());
    });
    map.rows.add_numbered(Table::players,
                          {{"player", map.name(player)},
                           {"human", bool(slot.can_be_human)},
                           {"computer", bool(slot.can_be_computer)},
                           {"team", 1 + (view.header().team_count != 0 ? view.header().teams[number] : number)},
                           {"behaviour", map.name(slot.behaviour)},
                           {"factions", map.names(factions)},
                           {"main_town", map.id(slot.main_town ? view.town_at(slot.main_town->entrance) : nullptr)},
                           {"towns", owned(view.towns())},
                           {"heroes", owned(view.heroes())}});
  }
}

/// Bits past the last id of the edition are padding.
template <class Id, class IsBanned>
void add_bans(MapRowBuilder& map, std::string_view kind, IsBanned is_banned) {
  const std::int32_t count = id_count(vocabulary_of(Id{}), map.view.edition()).value_or(0);
  for (std::int32_t number = 0; number < count; ++number) {
    if (is_banned(Id{number}))
      map.rows.add_numbered(Table::bans, {{"kind", map.rows.name(kind)}, {"item", map.name(Id{number})}});
  }
}

void add_ban_rows(MapRowBuilder& map) {
  const Header& header = map.view.header();
  add_bans<ArtifactId>(map, "artifact", [&](ArtifactId id) { return header.banned_artifacts.contains(id); });
  add_bans<SpellId>(map, "spell", [&](SpellId id) { return header.banned_spells.contains(id); });
  add_bans<SkillId>(map, "skill", [&](SkillId id) { return header.banned_skills.contains(id); });

  // The editor takes heroes who are on the map, or reserved for it, out of those for hire.
  IdSet<HeroId> in_play = header.available_heroes;
  const auto include = [&](HeroId hero) {
    if (hero != HeroId::none) in_play.insert(hero);
  };
  for (const HeroId hero : header.reserved_heroes) include(hero);
  for (const Object& object : map.view.features()) {
    if (const auto* hero = object.body.get<Hero>()) include(hero->hero);
  }
  add_bans<HeroId>(map, "hero", [&](HeroId id) { return !in_play.contains(id); });
}

}  // namespace

void add_header_rows(MapRowBuilder& map, std::span<const lint::Finding> findings) {
  const MapView& view = map.view;
  const Header& header = view.header();
  Rows& rows = map.rows;
  const auto findings_of = [&](lint::Severity severity) {
    return std::count_if(findings.begin(), findings.end(), [&](const auto& one) { return one.severity == severity; });
  };
  const MapSummary summary(view);
  const auto& facts = view.derived<TextFacts>();
  rows.add(Table::maps, {{"format", rows.text(summary.format)},
                         {"sub_version", summary.sub_version},
                         {"size", summary.size},
                         {"levels", summary.levels},
                         {"name", rows.text(summary.name)},
                         {"description", map.string(header.description)},
                         {"difficulty", rows.text(summary.difficulty)},
                         {"level_limit", header.level_limit != 0 ? Cell(header.level_limit) : Cell()},
                         {"players", summary.players},
                         {"humans", summary.humans},
                         {"teams", summary.teams},
                         {"victory", rows.text(summary.victory)},
                         {"loss", rows.text(summary.loss)},
                         {"templates", summary.templates},
                         {"objects", summary.objects},
                         {"towns", summary.towns},
                         {"heroes", summary.heroes},
                         {"monsters", summary.monsters},
                         {"timed_events", summary.timed_events},
                         {"rumors", summary.rumors},
                         {"encoding", rows.text(summary.encoding)},
                         {"encoding_confidence", summary.encoding_confidence},
                         {"needs", rows.text(summary.needs)},
                         {"needs_reason", rows.text(summary.needs_reason)},
                         {"water", add_terrain_rows(map)},
                         {"errors", findings_of(lint::Severity::error)},
                         {"warnings", findings_of(lint::Severity::warning)},
                         {"language", rows.text_if_any(facts.language)},
                         {"author", rows.text_if_any(facts.author)}});
  add_player_rows(map);
  add_ban_rows(map);
}

void add_tile_rows(MapRowBuilder& map) {
  const auto& grid = map.view.derived<TileGrid>();
  for (std::size_t index = 0; const Tile& tile : map.view.map().tiles) {
    const Position at = map.view.map().tile_position(index);
    map.rows.add(Table::tiles, {{"z", at.z},
                                {"y", at.y},
                                {"x", at.x},
                                {"terrain", map.name(tile.terrain)},
                                {"river", map.name_if_any(tile.river)},
                                {"road", map.name_if_any(tile.road)},
                                {"coast", (tile.flags & Tile::coast) != 0},
                                {"blocked", grid.is_wall(index)},
                                {"entrance", grid.is_entrance(index)}});
    ++index;
  }
}

}  // namespace h3m::index::detail
