#include <map>

#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ground/passage.hpp"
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

}  // namespace

extern const Rule key_tent_missing{
    .id = "key-tent-missing",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "A border guard or gate has no keymaster's tent of its colour.",
    .explanation =
        "It never opens. That is an error if a human player cannot win without passing it. All guards and gates of "
        "one colour are one finding.",
    .advice = "Place a tent of that colour, or use scenery if the wall is meant to stay.",
    .check = [](const MapView& map, Report& report) {
      for (const auto& [key, locks] : locks_without_a_tent(map)) {
        const Object& first = *locks.front();
        report.at(first, "{} can never open: the map has no {} tent", map.name(first), map.name(key));
        add_the_others(map, report, "the same holds for", locks);
        raise_if_on_only_route(map, report, first);
      }
    }};

}  // namespace h3m::lint::rules
