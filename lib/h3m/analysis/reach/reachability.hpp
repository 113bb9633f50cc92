#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "h3m/analysis/map_view.hpp"
#include "h3m/analysis/reach/gate_pairs.hpp"
#include "h3m/analysis/reach/means.hpp"
#include "h3m/analysis/reach/player_mask.hpp"

namespace h3m {
namespace detail {
class ReachabilityGraph;
class OnlyRoutes;
}  // namespace detail

struct ReachOptions {
  /// Heroes may come from an earlier scenario, with spells and artifacts. A map with a placeholder always counts so.
  bool campaign = false;
  GateOrder gate_order = GateOrder::usual;
};

/// What each player can ever get to from their towns and heroes, if every fight is won. Get it as
/// `view.derived<Reachability>()`, or by `reachability_of` for a map that may be part of a campaign.
class Reachability {
 public:
  explicit Reachability(const MapView& view, const ReachOptions& options = {});
  Reachability(const Reachability&) = delete;
  Reachability& operator=(const Reachability&) = delete;
  ~Reachability();

  /// Who can visit the object. Nobody, if it has no entrance on the map. A barrier is visited by coming up to it.
  [[nodiscard]] PlayerMask visitors(const Object& object, Means means) const;

  /// Who can be on the tile, or visit what has its entrance there.
  [[nodiscard]] PlayerMask visitors(Position tile, Means means) const;

  /// Whether a hero could be on the tile at all, if he got there: it is neither rock nor blocked.
  [[nodiscard]] bool is_ground(Position tile) const;

  /// The least that one of the players needs to visit the object; nothing if none of them ever can.
  [[nodiscard]] std::optional<Means> means_to(const Object& object, PlayerMask players = every_player) const;

  /// Whether one of the players might visit the object, by any means.
  [[nodiscard]] bool is_reachable(const Object& object, PlayerMask players = every_player) const {
    return means_to(object, players).has_value();
  }

  /// The objects with an entrance on the map that nobody can visit without spells, in file order.
  [[nodiscard]] const std::vector<const Object*>& unvisited() const;

  /// The players who have a town or a hero to start from.
  [[nodiscard]] PlayerMask starters() const;

  /// Who can come to a barrier or a seer with all that it asks for.
  [[nodiscard]] PlayerMask openers(const Object& object, Means means) const;

  /// Who might ever cast Town Portal.
  [[nodiscard]] PlayerMask town_portal_casters() const;

  /// Whether some human side can win, by any means, only if this barrier opens or this seer pays. Barriers with one
  /// key count as one. Only the first 64 on a map are looked into; for the rest the answer is no.
  [[nodiscard]] bool is_on_only_route(const Object& object) const;

  /// The players of those sides.
  [[nodiscard]] PlayerMask players_who_need(const Object& object) const;

  /// Whether heroes are taken to come from an earlier scenario.
  [[nodiscard]] bool carries_over() const;

  /// What may open ways that the analysis cannot see, such as "ERM scripts". Empty for most maps.
  [[nodiscard]] std::string_view blind_spot() const;

  /// For the other headers of this folder.
  [[nodiscard]] detail::ReachabilityGraph& graph() const { return *reach_graph_; }
  [[nodiscard]] detail::ReachabilityGraph& world() const { return graph(); }  ///< Its earlier name.

 private:
  std::unique_ptr<detail::ReachabilityGraph> reach_graph_;
  std::unique_ptr<detail::OnlyRoutes> only_routes_;
};

/// The analysis that the view keeps, for a map that stands alone or one that is part of a campaign.
const Reachability& reachability_of(const MapView& view, bool campaign);

}  // namespace h3m
