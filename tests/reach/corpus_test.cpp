#include <algorithm>
#include <functional>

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
  EXPECT_GT(maps, 100U);
  EXPECT_LE(warnings, 3U) << "each of the three known ones is a real mistake";
}

TEST(ReachCorpus, PortalsAndKeysAgreeWithTheAnswerKey) {
  SKIP_WITHOUT_CORPUS();
  for_each_real_map("", [](const Map& map, const CorpusRow& row) {
    for (const char* rule : {"key-tent-missing", "teleport-unpaired", "gate-unpaired"}) {
      const bool is_listed = row.at("defects").find(rule) != std::string::npos;
      EXPECT_TRUE(is_listed ? !lint(map, rule).empty() : alarms_of(map, rule).empty()) << rule;
    }
  });
}

TEST(ReachCorpus, ATentMovedBehindItsOwnGateIsAlwaysFound) {
  SKIP_WITHOUT_CORPUS();
  int planted = 0;
  int without_a_spell = 0;
  for_each_real_map("", [&](const Map& map, const CorpusRow&) {
    const MapView view(map);
    if (view.of(ObjectClass::keymasters_tent).empty()) return;
    const Key key{view.subclass(view.of(ObjectClass::keymasters_tent).front())};
    const std::optional<Map> moved = with_tent_behind_its_gate(view, key);
    if (!moved) return;
    ++planted;
    // The finding may be at a gate of another colour, if the moved tent has shut that one in a circle too.
    EXPECT_GT(lint(*moved, "lock-cycle").size(), lint(map, "lock-cycle").size());
    const auto alarms = [](const Map& checked) {
      return alarms_of(checked, "lock-cycle").size() + alarms_of(checked, "objective-unreachable").size();
    };
    const MapView changed(*moved);
    const auto& reach = changed.derived<Reachability>();
    const Object& moved_tent = moved->objects.back();
    if (reach.visitors(moved_tent, Means::placed_spells) != 0 || !reach.blind_spot().empty()) return;
    ++without_a_spell;
    EXPECT_GT(alarms(*moved), alarms(map));
  });
  EXPECT_GT(planted, 50);
  EXPECT_GT(without_a_spell, 25);
  RecordProperty("planted", planted);
}

}  // namespace
}  // namespace h3m::test
