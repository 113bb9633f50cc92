#include <vector>

#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/closed_ways.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/reach/detail/questions/surroundings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// An author who walls in more objects than this uses them as scenery.
constexpr std::size_t most_mistakes = 5;

std::string why_walled_in_on_purpose(const MapView& map, const Report& report, const Object& object) {
  const Reachability& reach = reachability(map, report);
  const ObjectClass type = map.type(object);
  if (type != ObjectClass::prison && owner_of(object) != Player::none) return "it has an owner from the start";
  if (is_often_decoration(map, object) || is_town(type) || type == ObjectClass::keymasters_tent)
    return "such objects are often decoration";
  if (opens_to_the_north(type) || !free_tile_above(reach, object, human_players(map, report)))
    return "it does not look as if a hero could walk up to it";
  return part_of_the_story(map, object);
}

Report& report_walled_in(const MapView& map, Report& report, const Object& object) {
  return report.at(object, "No hero can walk to {}: every tile from which it can be entered is blocked",
                   map.name(object));
}

}  // namespace

extern const Rule entrance_walled_in{
    .id = "entrance-walled-in",
    .severity = Severity::warning,
    .summary = "Every tile from which an object can be entered is blocked.",
    .explanation =
        "Most buildings cannot be entered from the three tiles above the entrance. It is a warning if a human player "
        "can stand on one of those, because the building then looks open. All other cases are notes: objects deep in "
        "scenery, objects with an owner or with a text beside them, and usual decoration such as towns, monsters and "
        "fountains. If more than five objects are walled in, they are all notes. An Eye of the Magi is not "
        "reported.",
    .advice = "Clear a tile beside the entrance or below it.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      std::vector<const Object*> mistakes;
      std::size_t without_owner = 0;
      for (const Object* object : reach.unvisited()) {
        if (!is_meant_to_be_visited(map, *object) || !is_walled_in(reach, *object)) continue;
        if (owner_of(*object) == Player::none) ++without_owner;
        const std::string reason = why_walled_in_on_purpose(map, report, *object);
        if (reason.empty()) {
          mistakes.push_back(object);
        } else if (report.wants(Severity::note)) {
          report_walled_in(map, report, *object).note_because(reason);
        }
      }
      for (const Object* object : mistakes) {
        const Position above = *free_tile_above(reach, *object, human_players(map, report));
        report_walled_in(map, report, *object)
            .detail("the tile at {} is free, but the object cannot be entered from the north", to_string(above))
            .related(above, "Free, but no way in");
        if (without_owner > most_mistakes) report.note_because("the map has many walled-in objects");
      }
    }};

}  // namespace h3m::lint::rules
