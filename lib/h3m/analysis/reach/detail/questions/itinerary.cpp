#include "h3m/analysis/reach/detail/questions/itinerary.hpp"

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"
#include "h3m/analysis/reach/detail/questions/landmarks.hpp"

namespace h3m {
namespace {

/// How a player came by a node.
struct Origin {
  std::size_t stage = 0;
  const Object* provider = nullptr;
};

Origin origin_by(const detail::Link& link, Means means, const std::vector<Origin>& origins,
                 std::vector<Stage>& stages) {
  if (link.way == Way::start) return {};
  if (link.way == Way::step && link.condition != detail::nodes::allowing(Means::any_spell))
    return {origins[link.from].stage, link.via != nullptr ? link.via : origins[link.from].provider};
  if (link.way == Way::step && !link.moves) return {};
  const Object* source = origins[link.moves ? link.condition : link.from].provider;
  const bool is_cast_again = link.way > Way::boat && stages.back().way == link.way && stages.back().means == means;
  if (!is_cast_again) stages.push_back({means, link.way, link.via != nullptr ? link.via : source});
  return {stages.size() - 1};
}

}  // namespace

std::vector<Stage> itinerary_of(const Reachability& reach, Player player) {
  detail::ReachabilityGraph& reach_graph = reach.graph();
  detail::Flood flood = reach_graph.new_flood(Means::any_spell);
  std::vector<Stage> stages(1);
  std::vector<Origin> origins(reach_graph.and_or_graph().size());
  for (const Means means : all_means) {
    std::vector<detail::Flood::Arrival> log;
    flood.allow(means, &log);
    for (const auto& [link, players] : log) {
      if ((players & mask_of(player)) != 0) origins[link.to] = origin_by(link, means, origins, stages);
    }
  }

  for (const detail::Run& run : reach_graph.places().regions().runs) {
    const detail::Node ground = reach_graph.places().of(run).departure;
    if (!flood.has(ground, mask_of(player))) continue;
    Stage& stage = stages[origins[ground].stage];
    if (stage.tiles == 0) stage.first_tile = reach_graph.view().map().tile_position(run.first_tile);
    stage.tiles += run.end_x - run.x;
  }
  const Landmarks landmarks(reach);
  for (const Object* landmark : landmarks.all()) {
    if (const detail::Node node = reach_graph.places().of(*landmark).arrival; flood.has(node, mask_of(player)))
      stages[origins[node].stage].landmarks.push_back(landmark);
  }
  // A barrier with known ground on both sides opens only its own tile.
  std::erase_if(stages, [](const Stage& stage) {
    return stage.landmarks.empty() && stage.tiles <= (stage.way == Way::start ? 0 : 1);
  });
  return stages;
}

}  // namespace h3m
