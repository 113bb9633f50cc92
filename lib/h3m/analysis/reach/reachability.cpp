#include "h3m/analysis/reach/reachability.hpp"

#include "h3m/analysis/reach/detail/graph/world.hpp"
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
    : world_(std::make_unique<detail::World>(view, options)),
      only_routes_(std::make_unique<detail::OnlyRoutes>(*world_)) {}

Reachability::~Reachability() = default;

PlayerMask Reachability::visitors(const Object& object, Means means) const {
  return world_->visitors(world_->flood(means), object);
}

PlayerMask Reachability::visitors(Position tile, Means means) const {
  return world_->flood(means).holders(world_->places().at(tile).arrival);
}

bool Reachability::is_ground(Position tile) const {
  const detail::Place& place = world_->places().at(tile);
  return place.footing != 0 && !place.is_removable_wall();
}

std::optional<Means> Reachability::means_to(const Object& object, PlayerMask players) const {
  for (const Means means : all_means) {
    if ((visitors(object, means) & players) != 0) return means;
    if (world_->places().of(object).arrival == detail::nodes::never) break;
  }
  return std::nullopt;
}

const std::vector<const Object*>& Reachability::unvisited() const { return world_->unvisited(); }

PlayerMask Reachability::starters() const { return world_->starters(); }

PlayerMask Reachability::openers(const Object& object, Means means) const {
  PlayerMask players = 0;
  for (const detail::Lock& lock : world_->locks().of(object)) players |= world_->flood(means).holders(lock.opened);
  return players;
}

PlayerMask Reachability::town_portal_casters() const {
  const detail::Flood& flood = world_->flood(Means::any_spell);
  return flood.holders(world_->town_portal());
}

bool Reachability::is_on_only_route(const Object& object) const { return players_who_need(object) != 0; }

PlayerMask Reachability::players_who_need(const Object& object) const { return only_routes_->players_who_need(object); }

bool Reachability::carries_over() const { return world_->carries_over(); }

std::string_view Reachability::blind_spot() const {
  const std::string_view scripts = world_->view().derived<ScriptLanguage>().name;
  if (!scripts.empty()) return scripts;
  return world_->has_hota_transport() ? "airships or town gates" : "";
}

const Reachability& reachability_of(const MapView& view, bool campaign) {
  return campaign ? view.derived<CampaignReachability>() : view.derived<Reachability>();
}

}  // namespace h3m
