#pragma once

#include <array>
#include <optional>

#include "h3m/analysis/reach/detail/graph/flood.hpp"
#include "h3m/analysis/reach/detail/graph/goal.hpp"
#include "h3m/analysis/reach/detail/ways/shortages.hpp"
#include "h3m/analysis/reach/reachability.hpp"

namespace h3m::detail {

/// The graph of one map, with its floods. Spells are added to it only when somebody asks about them.
class ReachabilityGraph {
 public:
  ReachabilityGraph(const MapView& view, const ReachOptions& options);

  [[nodiscard]] const MapView& view() const { return view_; }
  [[nodiscard]] const AndOrGraph& and_or_graph() const { return graph_; }
  [[nodiscard]] const Places& places() const { return places_; }
  [[nodiscard]] const Locks& locks() const { return locks_; }
  [[nodiscard]] const Goal& goal() const { return goal_; }
  [[nodiscard]] bool carries_over() const { return carry_over_; }
  [[nodiscard]] bool has_hota_transport() const { return has_hota_transport_; }

  const Flood& flood(Means means);

  /// One that has not begun, over a graph that is complete for those means.
  Flood new_flood(Means means);

  /// One that has not begun, and in which all quests for counted artifacts stay shut. It needs no search for shortages.
  [[nodiscard]] Flood new_cautious_flood() const;

  /// Such a flood at its end. The other floods go on from it, so they hold all that it holds.
  const Flood& cautious_flood(Means means);

  /// Lets such a flood go on to what `new_flood` would reach.
  void release_counted_quests(Flood& flood, Means means);

  /// The quests that stay shut with those means for lack of copies.
  const std::vector<Shortage>& shortages(Means means);

  /// Who can fly, by a spell or an airship.
  Node flier();

  /// Who can cast Town Portal. Ask for a flood with spells first.
  [[nodiscard]] Node town_portal() const { return town_portal_; }

  /// Who can visit an object, by any of its entrances.
  [[nodiscard]] PlayerMask visitors(const Flood& flood, const Object& object) const;

  /// The objects with an entrance on the map that nobody can visit without spells, in file order.
  const std::vector<const Object*>& unvisited();

  /// Those of the list that no player of the side can get to.
  [[nodiscard]] std::vector<Objective> missed(const Flood& flood, const std::vector<Objective>& objectives,
                                              PlayerMask side) const;

  /// Whether the side can get to all that one of the ways of winning takes.
  [[nodiscard]] bool can_win(const Flood& flood, PlayerMask side) const;

  /// The towns, heroes and placeholders of active players, towns first, and whose they are.
  [[nodiscard]] const std::vector<const Object*>& starts() const { return starts_; }
  [[nodiscard]] PlayerMask starters() const { return starters_; }

  /// The teams that have a human player with a town or a hero.
  [[nodiscard]] const std::vector<PlayerMask>& human_sides() const { return human_sides_; }

 private:
  // Each adds its part of the graph when it is first called.
  Node town_hub();
  void add_spells(Means means);
  void add_all_but_dimension_door();

  [[nodiscard]] bool can_come_to(const Flood& flood, const Object& hero, PlayerMask side) const;

  const MapView& view_;
  bool carry_over_;
  bool has_hota_transport_ = false;
  AndOrGraph graph_;
  Places places_;
  Locks locks_;
  Goal goal_;
  std::vector<const Object*> starts_;
  PlayerMask starters_ = 0;
  std::vector<PlayerMask> human_sides_;
  Node flier_ = nodes::never;
  Node town_hub_ = nodes::never;
  Node town_portal_ = nodes::never;
  std::optional<Node> unlinked_jumper_;  ///< Who can cast Dimension Door, while its links are not there.
  std::array<std::optional<Flood>, all_means.size()> cautious_floods_;
  std::array<std::optional<Flood>, all_means.size()> floods_;
  std::array<std::optional<std::vector<Shortage>>, all_means.size()> shortages_;
  std::optional<std::vector<const Object*>> unvisited_;
};

}  // namespace h3m::detail
