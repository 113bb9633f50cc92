#include "portals/detail/idle_portals.hpp"

#include <algorithm>
#include <vector>

#include "detail/outside_sources.hpp"
#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/closed_ways.hpp"
#include "h3m/analysis/reach/detail/causes/explainer.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/reach/detail/questions/surroundings.hpp"

namespace h3m::lint::rules {
namespace {

std::vector<const Object*> lost_objects(const MapView& map, const Reachability& reach) {
  std::vector<const Object*> objects = reach.unvisited();
  std::erase_if(objects, [&](const Object* object) {
    return !is_meant_to_be_visited(map, *object) || is_often_decoration(map, *object);
  });
  return objects;
}

/// An area with this much in it was made to be played, and the missing portal may have led there.
bool has_a_lost_land(const MapView& map, const Reachability& reach) {
  constexpr std::size_t fewest_objects = 10;
  std::vector<const Object*> objects = lost_objects(map, reach);
  std::erase_if(objects, [&](const Object* object) { return reach.visitors(*object, Means::placed_spells) != 0; });
  return std::ranges::any_of(Explainer(reach).areas_of(objects),
                             [](const SealedArea& area) { return area.objects.size() >= fewest_objects; });
}

std::string why_one_is_decoration(const MapView& map, const Report& report, const Object& portal) {
  const Reachability& reach = reachability(map, report);
  if (reach.starters() == 0 || is_in_a_lost_area(map, report, portal)) return {};
  if (is_walled_in(reach, portal)) return "no hero can walk to it";
  if (!reach.is_reachable(portal)) return "no player can reach it";
  const std::string story = part_of_the_story(map, portal);
  return story.empty() || has_a_lost_land(map, reach) ? "" : story;
}

}  // namespace

bool is_in_a_lost_area(const MapView& map, const Report& report, const Object& portal) {
  const Reachability& reach = reachability(map, report);
  if (reach.starters() == 0 || reach.visitors(portal, Means::travel) != 0) return false;
  std::vector<const Object*> objects{&portal};
  for (const Object* object : lost_objects(map, reach)) {
    if (map.type(*object) != map.type(portal)) objects.push_back(object);
  }
  Explainer explainer(reach);
  return explainer.areas_of(objects).front().objects.size() > 1;
}

std::string why_only_decoration(const MapView& map, const Report& report, std::span<const Object* const> portals) {
  constexpr std::size_t most_looked_at = 8;
  if (has_erm_scripts(map)) return "the map's ERM scripts may make it work";
  std::string first_reason;
  for (const Object* portal : portals.first(std::min(portals.size(), most_looked_at))) {
    const std::string reason = why_one_is_decoration(map, report, *portal);
    if (reason.empty()) return {};
    if (first_reason.empty()) first_reason = reason;
  }
  return first_reason;
}

}  // namespace h3m::lint::rules
