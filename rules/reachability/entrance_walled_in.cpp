#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ground/passage.hpp"
#include "h3m/analysis/reach/detail/ground/surroundings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// More walled-in objects than this are a habit of the author, and make one finding.
constexpr std::size_t most_single_slips = 5;

/// What is owned pays its owner from behind any wall, and the rest are popular as decoration.
bool may_be_walled_in_on_purpose(const MapView& map, const Object& object) {
  switch (map.type(object)) {
    using enum ObjectClass;
    case boat:
    case buoy:
    case corpse:
    case lighthouse:
    case mermaids:
    case observatory:
    case ocean_bottle:
    case pillar_of_fire:
    case shipwreck:
    case sign:
    case sirens:
    case whirlpool: return true;
    default: return map.type(object) != prison && owner_of(object) != Player::none;
  }
}

Report& report_walled_in(const MapView& map, Report& report, const Object& object) {
  return report.at(object, "{} cannot be visited on foot: no step leads to its entrance", map.name(object));
}

}  // namespace

extern const Rule entrance_walled_in{
    .id = "entrance-walled-in",
    .severity = Severity::warning,
    .summary = "No step leads to an object's entrance.",
    .explanation =
        "Every tile from which it could be entered is blocked; most entrances cannot be used from the three tiles "
        "above them. It is a note for what a player owns from the start, and for what often serves as decoration, "
        "such as a corpse or a shipwreck. Eyes of the magi are left alone. More than five make one finding, but towns "
        "and tents always get their own.",
    .advice = "Clear a tile beside the entrance or below it.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      std::vector<const Object*> slips;
      for (const Object* object : reach.unvisited()) {
        if (!is_meant_to_be_visited(map, *object) || !is_walled_in(reach, *object)) continue;
        if (may_be_walled_in_on_purpose(map, *object)) {
          if (report.wants(Severity::note)) report_walled_in(map, report, *object).severity(Severity::note);
        } else if (is_town(map.type(*object)) || map.type(*object) == ObjectClass::keymasters_tent) {
          report_walled_in(map, report, *object);
        } else {
          slips.push_back(object);
        }
      }
      if (slips.size() > most_single_slips)
        return add_the_others(map, report_walled_in(map, report, *slips.front()), "the same holds for", slips);
      for (const Object* object : slips) report_walled_in(map, report, *object);
    }};

}  // namespace h3m::lint::rules
