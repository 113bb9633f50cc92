#include <algorithm>
#include <functional>
#include "h3m/analysis/reach/detail/ground/passage.hpp"
#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/source/load.hpp"
#include "h3m/source/paths.hpp"
#include "support/lint.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

using CorpusRow = std::map<std::string, std::string>;

void for_each_real_map(std::string_view folder, const std::function<void(const Map&, const CorpusRow&)>& function) {
  for (const CorpusRow& row : corpus_table("maps.tsv")) {
    if (!row.at("file").starts_with(folder)) continue;
    SCOPED_TRACE(row.at("file"));
    function(load_map(to_utf8(corpus_folder() / row.at("file"))).map, row);
  }
}

Findings alarms_of(const Map& map, const char* rule) {
  Findings findings = lint(map, rule);
  std::erase_if(findings, [](const lint::Finding& finding) { return finding.severity == Severity::note; });
  return findings;
}

/// The first town that is the only one of a player who can be human.
const Object* only_town_of_a_human(const MapView& view) {
  for (const Object& town : view.towns()) {
    const auto is_sibling = [&](const Object& other) { return owner_of(other) == owner_of(town); };
    if (view.can_be_human(owner_of(town)) && std::count_if(view.towns().begin(), view.towns().end(), is_sibling) == 1)
      return &town;
  }
  return nullptr;
}

int distance_between(Position one, Position other) {
  return one.z != other.z ? 1000 : std::max(std::abs(one.x - other.x), std::abs(one.y - other.y));
}

/// Whether a ring would fail to seal the town, since a portal or another player is inside, or it has a second gate.
bool has_a_way_out_within(const MapView& view, const Object& town, int radius) {
  if (view.entrances(town).size() != 1) return true;
  return std::any_of(view.features().begin(), view.features().end(), [&](const Object& object) {
    const ObjectClass type = view.type(object);
    const bool is_portal = type == ObjectClass::two_way_monolith || type == ObjectClass::monolith_entrance ||
                           type == ObjectClass::subterranean_gate || type == ObjectClass::whirlpool ||
                           type == ObjectClass::hota_site || gives_an_airship(view, object);
    const bool is_rival = (is_hero(type) || is_town(type) || type == ObjectClass::hero_placeholder) &&
                          owner_of(object) != owner_of(town) && owner_of(object) != Player::none;
    return (is_portal || is_rival) && distance_between(view.position(object), view.position(town)) <= radius;
  });
}

Map with_ring(const Map& map, Position centre, int radius, bool of_rock) {
  MapBuilder builder(map);
  for (Position at{0, centre.y - radius, centre.z}; at.y <= centre.y + radius; ++at.y) {
    for (at.x = centre.x - radius; at.x <= centre.x + radius; ++at.x) {
      if (!map.contains(at) || distance_between(at, centre) != radius) continue;
      of_rock ? builder.with_terrain(Terrain::rock, at, at) : builder.with(boulder(), at);
    }
  }
  return builder;
}

void remove_objects(Map& map, ObjectClass type, std::int32_t subclass) {
  std::erase_if(map.objects, [&](const Object& object) {
    return map.template_of(object).object_class == type && map.template_of(object).subclass == subclass;
  });
}

/// The map with all tents of a colour replaced by one on ground that only that key opens, if there is such ground.
std::optional<Map> with_tent_behind_its_gate(const MapView& view, Key key) {
  Map moved = view.map();
  remove_objects(moved, ObjectClass::keymasters_tent, static_cast<std::int32_t>(key));
  const MapView keyless(moved);
  const auto is_behind = [&](Position at) {
    return moved.contains(at) && view.derived<Reachability>().visitors(at, Means::travel) != 0 &&
           keyless.derived<Reachability>().visitors(at, Means::travel) == 0 &&
           !view.derived<TileGrid>().is_entrance(at) && moved.tile(at).terrain != Terrain::water;
  };
  for (std::size_t tile = 0; tile < moved.tiles.size(); ++tile) {
    const Position at = moved.tile_position(tile);
    const auto is_open = [&](int dx, int dy) { return is_behind({at.x + dx, at.y + dy, at.z}); };
    if (is_behind(at) && is_open(-1, 0) && is_open(1, 0) && is_open(0, 1) && is_open(0, -1))
      return MapBuilder(moved).with(tent(key), at).map();
  }
  return std::nullopt;
}

TEST(ReachCorpus, OfficialMapsGetNoErrorAndFewWarnings) {
  SKIP_WITHOUT_CORPUS();
  std::size_t maps = 0;
  std::size_t warnings = 0;
  for_each_real_map("official/", [&](const Map& map, const CorpusRow&) {
    ++maps;
    for (const char* rule : {"entrance-walled-in", "objective-unreachable", "start-enclosed", "lock-cycle",
                             "object-unreachable", "one-way-trap", "teleport-unpaired", "gate-unpaired",
                             "gate-pairing-fragile", "key-tent-missing", "portal-exit-blocked"}) {
      const Findings alarms = alarms_of(map, rule);
      EXPECT_THAT(alarms, testing::Each(Is(Severity::warning)));
      warnings += alarms.size();
    }
  });
  EXPECT_LT(warnings, maps / 4);
}

TEST(ReachCorpus, PortalsAndKeysAgreeWithTheAnswerKey) {
  SKIP_WITHOUT_CORPUS();
  for_each_real_map("", [](const Map& map, const CorpusRow& row) {
    for (const char* rule : {"key-tent-missing", "teleport-unpaired", "gate-unpaired"})
      EXPECT_EQ(!alarms_of(map, rule).empty(), row.at("defects").find(rule) != std::string::npos) << rule;
  });
}

TEST(ReachCorpus, ARingAroundTheOnlyTownIsAlwaysFound) {
  SKIP_WITHOUT_CORPUS();
  int planted = 0;
  for_each_real_map("", [&](const Map& map, const CorpusRow&) {
    const MapView view(map);
    const Object* town = only_town_of_a_human(view);
    const int radius = 1 + planted % 5;
    if (town == nullptr || has_a_way_out_within(view, *town, radius)) return;
    ++planted;
    const Position gate = view.position(*town);
    for (const bool of_rock : {true, false}) {
      EXPECT_THAT(alarms_of(with_ring(map, gate, radius, of_rock), "start-enclosed"),
                  Contains(At(gate.x, gate.y, gate.z)))
          << "radius " << radius << (of_rock ? ", rock" : ", boulders");
    }
  });
  EXPECT_GT(planted, 300);
  RecordProperty("planted", planted);
}

TEST(ReachCorpus, ATentMovedBehindItsOwnGateIsAlwaysFound) {
  SKIP_WITHOUT_CORPUS();
  int planted = 0;
  for_each_real_map("", [&](const Map& map, const CorpusRow&) {
    const MapView view(map);
    if (view.of(ObjectClass::keymasters_tent).empty()) return;
    const Key key{view.subclass(view.of(ObjectClass::keymasters_tent).front())};
    const std::optional<Map> moved = with_tent_behind_its_gate(view, key);
    if (!moved) return;
    ++planted;
    // The finding may be at a gate of another colour, if the moved tent has shut that one in a circle too.
    EXPECT_GT(alarms_of(*moved, "lock-cycle").size(), alarms_of(map, "lock-cycle").size());
  });
  EXPECT_GT(planted, 50);
  RecordProperty("planted", planted);
}

}  // namespace
}  // namespace h3m::test
