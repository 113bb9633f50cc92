#include <algorithm>
#include <map>
#include <vector>

#include "detail/outside_sources.hpp"
#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/reach/detail/questions/surroundings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

std::map<Key, std::vector<const Object*>> locks_without_a_tent(const MapView& map) {
  std::map<Key, std::vector<const Object*>> locks;
  for (const ObjectClass type : {ObjectClass::border_guard, ObjectClass::border_gate}) {
    for (const Object& lock : map.of(type)) {
      if (const auto key = key_needed(map, lock)) locks[*key].push_back(&lock);
    }
  }
  for (const Object& tent : map.of(ObjectClass::keymasters_tent)) locks.erase(Key{map.subclass(tent)});
  return locks;
}

std::string_view why_meant_to_stay_shut(const MapView& map, const Report& report,
                                        const std::vector<const Object*>& locks) {
  if (has_erm_scripts(map)) return "the map's ERM scripts may open it";
  if (lies_on_only_route(map, report, *locks.front())) return {};
  const auto is_met = [&](const Object* lock) { return a_human_gets_to(map, report, *lock); };
  if (std::ranges::none_of(locks, is_met)) return "no human player can reach it";
  const auto closes_a_pass = [&](const Object* lock) { return stands_in_a_pass(reachability(map, report), *lock); };
  return std::ranges::any_of(locks, closes_a_pass) || guards_something(map, report, locks) ? ""
                                                                                           : "nothing is behind it";
}

}  // namespace

extern const Rule key_tent_missing{
    .id = "key-tent-missing",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "A border guard or gate has no keymaster's tent of its colour.",
    .explanation =
        "It never opens. That is an error if a human player cannot win without passing it. It is a note if nothing is "
        "behind it, or if no human player can reach it. All guards and gates of one colour are one finding.",
    .advice = "Place a tent of that colour, or use scenery if the way should stay closed.",
    .check = [](const MapView& map, Report& report) {
      for (const auto& [key, locks] : locks_without_a_tent(map)) {
        const Object& first = *locks.front();
        report.at(first, "{} can never open: the map has no {} tent", map.name(first), map.name(key));
        add_the_others(map, report, "the same is true of", locks);
        if (!note_if(report, why_meant_to_stay_shut(map, report, locks))) raise_if_on_only_route(map, report, first);
      }
    }};

}  // namespace h3m::lint::rules
