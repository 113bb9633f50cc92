#include "h3m/analysis/reach/detail/questions/missed_objectives.hpp"

#include <algorithm>
#include <iterator>
#include <map>

#include "h3m/analysis/reach/detail/causes/explainer.hpp"
#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m {
namespace {

/// In file order.
std::vector<const Object*> missed_objects(detail::ReachabilityGraph& reach_graph, Means means, PlayerMask side) {
  const detail::Goal& goal = reach_graph.goal();
  std::vector<const Object*> objects;
  for (const detail::Objective& objective :
       reach_graph.missed(reach_graph.flood(means), goal.is_special ? goal.special : goal.towns, side))
    objects.push_back(objective.object);
  std::sort(objects.begin(), objects.end());
  return objects;
}

bool stands_for_the_artifact(const MapView& view, const Object& target) {
  const VictoryType type = view.header().victory.type;
  return type == VictoryType::acquire_artifact ||
         (type == VictoryType::transport_artifact && !is_town(view.type(target)));
}

}  // namespace

std::vector<MissedObjective> find_missed_objectives(const Reachability& reach, PlayerMask humans, Means least_failing) {
  detail::ReachabilityGraph& reach_graph = reach.graph();
  std::vector<MissedObjective> misses;
  std::map<std::pair<const Object*, std::optional<Means>>, std::size_t> known;
  for (const PlayerMask side : reach_graph.human_sides()) {
    if ((side & humans) == 0 || missed_objects(reach_graph, Means::travel, side).empty()) continue;
    const bool can_win = reach_graph.can_win(reach_graph.flood(Means::any_spell), side);
    std::optional<Means> enough;
    std::vector<const Object*> still_missed;
    for (const Means failing : {Means::any_spell, Means::placed_spells, Means::travel}) {
      if (failing < least_failing) break;
      std::vector<const Object*> missed = missed_objects(reach_graph, failing, side);
      std::vector<const Object*> targets;
      std::ranges::set_difference(missed, still_missed, std::back_inserter(targets));
      Explainer explainer(reach, side, failing);
      for (SealedArea& area : explainer.areas_of(targets)) {
        const Object& first = *area.objects.front();
        const auto [entry, is_new] = known.emplace(std::pair{&first, enough}, misses.size());
        if (is_new) {
          const bool is_artifact = stands_for_the_artifact(reach_graph.view(), first);
          misses.push_back({0, std::move(area.objects), is_artifact, enough, false,
                            is_artifact ? explainer.why_unobtainable(reach_graph.view().header().victory.artifact)
                                        : explainer.why_out_of_reach(first)});
        }
        misses[entry->second].players |= side;
        misses[entry->second].is_fatal |= !enough && !can_win;
      }
      enough = failing;
      still_missed = std::move(missed);
    }
  }
  return misses;
}

}  // namespace h3m
