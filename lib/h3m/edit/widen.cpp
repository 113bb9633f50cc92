#include <algorithm>

#include "h3m/analysis/map_view.hpp"
#include "h3m/edit/blank_map.hpp"
#include "h3m/edit/convert.hpp"
#include "h3m/error.hpp"
#include "h3m/names/facts.hpp"

namespace h3m {
namespace {

/// The layouts in order of size. Chronicles and WoG have SoD's, and more ids.
int layout_rank(Edition edition) {
  constexpr std::array order{Format::roe, Format::ab, Format::sod, Format::chronicles, Format::wog, Format::hota};
  return static_cast<int>(std::find(order.begin(), order.end(), edition.format) - order.begin() + edition.sub_version);
}

/// RoE has no identifiers, and leaves to the game what later headers say about towns and heroes.
void widen_from_roe(Map& map) {
  Identifier next = 1;
  for (Object& object : map.objects) {
    if (Identifier* identifier = identifier_field(object)) *identifier = next++;
  }
  const MapView view(map);
  for (PlayerSlot& slot : map.header.players) {
    const Object* town = slot.main_town ? view.town_at(slot.main_town->entrance) : nullptr;
    if (town == nullptr) continue;
    slot.main_town->generates_hero = view.visitor_of(*town) == nullptr;
    slot.main_town->faction = view.type(*town) == ObjectClass::town && view.subclass(*town) < 255
                                  ? Faction{view.subclass(*town)}
                                  : Faction::none;
  }
  for (const Object& object : view.of(ObjectClass::hero)) {
    const Hero& hero = *object.body.get<Hero>();
    if (view.is_active(hero.owner) && hero.hero != HeroId::none)
      map.header.player(hero.owner).heroes.push_back({hero.hero, *hero.name});
  }
  // The game offers the sixteen heroes of Conflux in a RoE map, but not the campaign heroes after them.
  for (std::int32_t hero = 128; hero < 144; ++hero) map.header.available_heroes.insert(HeroId{hero});
}

/// The game does not draw random artifacts that are newer than the map.
void ban_newer_artifacts(Map& map, Edition from) {
  if (from.since_sod()) return;
  const std::int32_t end = *id_count(Vocabulary::artifact, map.edition.since_sod() ? editions::sod : map.edition);
  for (std::int32_t id = *id_count(Vocabulary::artifact, from); id < end; ++id) {
    if (facts_of(ArtifactId{id}, editions::sod) != nullptr) map.header.banned_artifacts.insert(ArtifactId{id});
  }
}

void widen_header(Header& header, Edition to) {
  const HotaOptions before = header.hota;
  std::vector<Maybe<HeroSettings>> settings = header.hero_settings;
  size_header(header, to);
  if (to.since_hota()) {  // A map may state larger counts than its edition's.
    HotaOptions& hota = header.hota;
    hota.hero_count = std::max(hota.hero_count, before.hero_count);
    hota.artifact_count = std::max(hota.artifact_count, before.artifact_count);
    hota.combination_count = std::max(hota.combination_count, before.combination_count);
    settings.resize(std::max(settings.size(), header.hero_settings.size()));
    header.hero_settings = std::move(settings);
    hota.hero_levels = before.hero_levels;
    if (to.since_hota(5)) hota.hero_levels.resize(header.hero_settings.size());
  }
}

void widen_objects(Map& map) {
  const std::size_t special_buildings = 4 * std::size_t{map.header.hota.faction_count};
  for (Object& object : map.objects) {
    const ObjectTemplate& kind = map.template_of(object);
    if (object.body.kind() != body_kind_for(kind, map.edition)) object.body = default_body(kind, map.edition);
    auto* town = object.body.get<Town>();
    if (town != nullptr && town->special_buildings.size() < special_buildings)
      town->special_buildings.resize(special_buildings);
  }
}

}  // namespace

Edition common_edition(Edition one, Edition other) { return layout_rank(one) >= layout_rank(other) ? one : other; }

Map widen(Map map, Edition edition) {
  const Edition from = map.edition;
  if (from == edition) return map;
  if (common_edition(from, edition) != edition)
    throw Error(name_of(edition) + " has no room for all of a " + name_of(from) + " map");
  map.edition = edition;
  if (!from.since_ab()) widen_from_roe(map);
  ban_newer_artifacts(map, from);
  widen_header(map.header, edition);
  widen_objects(map);
  return map;
}

}  // namespace h3m
