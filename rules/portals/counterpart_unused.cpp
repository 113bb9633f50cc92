#include <set>

#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

void report_idle_tents(const MapView& map, Report& report) {
  std::set<Key> accounted_for;
  for (const Object& object : map.features()) {
    if (const auto key = key_needed(map, object)) accounted_for.insert(*key);
  }
  for (const Object& tent : map.of(ObjectClass::keymasters_tent)) {
    if (accounted_for.insert(Key{map.subclass(tent)}).second)
      report.at(tent, "{} opens nothing: the map has no border guard or gate of its colour", map.name(tent));
  }
}

}  // namespace

extern const Rule counterpart_unused{
    .id = "counterpart-unused",
    .severity = Severity::note,
    .summary = "A keymaster's tent opens nothing, or the map has only huts or only eyes of the magi.",
    .explanation = "A visit does nothing. Authors also place these as scenery.",
    .advice = "Place the object that it needs, or remove the object.",
    .check = [](const MapView& map, Report& report) {
      report_idle_tents(map, report);
      const Objects huts = map.of(ObjectClass::hut_of_the_magi);
      const Objects eyes = map.of(ObjectClass::eye_of_the_magi);
      if (!huts.empty() && eyes.empty())
        report.at(huts.front(), "{} shows nothing: the map has no Eye of the Magi", map.name(huts.front().get()));
      if (huts.empty() && !eyes.empty())
        report.at(eyes.front(), "{} is never used: the map has no Hut of the Magi", map.name(eyes.front().get()));
    }};

}  // namespace h3m::lint::rules
