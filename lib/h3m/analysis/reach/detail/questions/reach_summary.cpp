#include "h3m/analysis/reach/detail/questions/reach_summary.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"
#include "h3m/analysis/reach/detail/questions/landmarks.hpp"

namespace h3m {
namespace {

std::optional<Means> means_to_win(detail::ReachabilityGraph& reach_graph, Player player) {
  for (const Means means : all_means) {
    if (reach_graph.can_win(reach_graph.flood(means), team_of(reach_graph.view(), player))) return means;
  }
  return std::nullopt;
}

}  // namespace

ReachSummary::ReachSummary(const Reachability& reach, PlayerMask whose) {
  const MapView& view = reach.graph().view();
  for (const Player player : players_in(whose)) {
    if (view.is_active(player))
      players.push_back({player, itinerary_of(reach, player), means_to_win(reach.graph(), player)});
  }
  if ((reach.starters() & whose) == 0) return;

  std::vector<const Object*> objects;
  for (const Object& object : view.features()) {
    if (is_meant_to_be_visited(view, object) && !reach.is_reachable(object, whose)) objects.push_back(&object);
  }
  const Landmarks landmarks(reach);
  const auto rank = [&](const Object* object) { return std::pair{!landmarks.contains(*object), object}; };
  std::sort(objects.begin(), objects.end(),
            [&](const Object* one, const Object* other) { return rank(one) < rank(other); });
  Explainer explainer(reach, whose, Means::any_spell);
  for (SealedArea& area : explainer.areas_of(objects)) {
    std::vector<std::string> reasons = explainer.why_out_of_reach(*area.objects.front()).lines;
    never_reached.push_back({std::move(area), std::move(reasons)});
  }
}

}  // namespace h3m
