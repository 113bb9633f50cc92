#include "h3m/analysis/reach/reachability.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/only_routes.hpp"
#include "h3m/analysis/reach/detail/transport.hpp"
#include "h3m/analysis/reach/detail/world.hpp"
#include "h3m/analysis/scripts.hpp"

namespace h3m {
namespace {

struct CampaignReachability : Reachability {
  explicit CampaignReachability(const MapView& view) : Reachability(view, {.campaign = true}) {}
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

bool Reachability::is_ground(Position tile) const { return world_->places().at(tile).footing != 0; }

std::optional<Means> Reachability::means_to(const Object& object, PlayerMask players) const {
  for (const Means means : all_means) {
    if ((visitors(object, means) & players) != 0) return means;
    if (world_->places().of(object).arrival == detail::nodes::never) break;
  }
  return std::nullopt;
}

const std::vector<const Object*>& Reachability::unvisited() const { return world_->unvisited(); }

PlayerMask Reachability::starters() const {
  PlayerMask players = 0;
  for (const Object* start : detail::starting_objects(world_->view())) players |= mask_of(owner_of(*start));
  return players;
}

PlayerMask Reachability::openers(const Object& object, Means means) const {
  PlayerMask players = 0;
  for (const detail::Lock& lock : world_->locks().of(object)) players |= world_->flood(means).holders(lock.opened);
  return players;
}

PlayerMask Reachability::town_portal_casters() const {
  const detail::Flood& flood = world_->flood(Means::any_spell);
  return flood.holders(world_->town_portal());
}

bool Reachability::is_on_only_route(const Object& object) const { return only_routes_->include(object); }

std::string_view Reachability::blind_spot() const {
  const Map& map = world_->view().map();
  const auto is_script = [](const TimedEvent& event) { return is_erm_script(event.message); };
  if (std::any_of(map.events.begin(), map.events.end(), is_script)) return "ERM scripts";
  bool has_actions = false;
  for_each_action(map, [&](const script::Action&) { has_actions = true; });
  if (has_actions) return "HotA scripts";
  return world_->has_hota_transport() ? "airships or town gates" : "";
}

const Reachability& reachability_of(const MapView& view, bool campaign) {
  return campaign ? view.derived<CampaignReachability>() : view.derived<Reachability>();
}

}  // namespace h3m
