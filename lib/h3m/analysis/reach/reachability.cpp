#include "h3m/analysis/reach/reachability.hpp"

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"
#include "h3m/analysis/reach/detail/questions/only_routes.hpp"
#include "h3m/analysis/scripts.hpp"

namespace h3m {
namespace {

struct CampaignReachability : Reachability {
  explicit CampaignReachability(const MapView& view) : Reachability(view, {.campaign = true}) {}
};

/// That of the map's scripts; empty if it has none.
struct ScriptLanguage {
  explicit ScriptLanguage(const MapView& view) {
    if (has_erm_scripts(view.map())) name = "ERM scripts";
    for_each_action(view.map(), [&](const script::Action&) { name = "HotA scripts"; });
  }

  std::string_view name;
};

}  // namespace

Reachability::Reachability(const MapView& view, const ReachOptions& options)
    : reach_graph_(std::make_unique<detail::ReachabilityGraph>(view, options)),
      only_routes_(std::make_unique<detail::OnlyRoutes>(*reach_graph_)) {}

Reachability::~Reachability() = default;

PlayerMask Reachability::visitors(const Object& object, Means means) const {
  return reach_graph_->visitors(reach_graph_->flood(means), object);
}

PlayerMask Reachability::visitors(Position tile, Means means) const {
  return reach_graph_->flood(means).holders(reach_graph_->places().at(tile).arrival);
}

bool Reachability::is_ground(Position tile) const {
  const detail::Place& place = reach_graph_->places().at(tile);
  return place.passability != 0 && !place.is_removable_wall();
}

std::optional<Means> Reachability::means_to(const Object& object, PlayerMask players) const {
  for (const Means means : all_means) {
    if ((visitors(object, means) & players) != 0) return means;
    if (reach_graph_->places().of(object).arrival == detail::nodes::never) break;
  }
  return std::nullopt;
}

const std::vector<const Object*>& Reachability::unvisited() const { return reach_graph_->unvisited(); }

PlayerMask Reachability::starters() const { return reach_graph_->starters(); }

PlayerMask Reachability::openers(const Object& object, Means means) const {
  PlayerMask players = 0;
  for (const detail::Lock& lock : reach_graph_->locks().of(object))
    players |= reach_graph_->flood(means).holders(lock.opened);
  return players;
}

PlayerMask Reachability::town_portal_casters() const {
  const detail::Flood& flood = reach_graph_->flood(Means::any_spell);
  return flood.holders(reach_graph_->town_portal());
}

bool Reachability::is_on_only_route(const Object& object) const { return players_who_need(object) != 0; }

PlayerMask Reachability::players_who_need(const Object& object) const { return only_routes_->players_who_need(object); }

bool Reachability::carries_over() const { return reach_graph_->carries_over(); }

std::string_view Reachability::blind_spot() const {
  const std::string_view scripts = reach_graph_->view().derived<ScriptLanguage>().name;
  if (!scripts.empty()) return scripts;
  return reach_graph_->has_hota_transport() ? "airships or town gates" : "";
}

const Reachability& reachability_of(const MapView& view, bool campaign) {
  return campaign ? view.derived<CampaignReachability>() : view.derived<Reachability>();
}

}  // namespace h3m
