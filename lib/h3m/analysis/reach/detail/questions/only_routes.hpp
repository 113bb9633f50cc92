#pragma once

#include <map>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m::detail {

/// Finds out which locks victory depends on, by flooding again with some forced open or held shut.
class OnlyRoutes {
 public:
  explicit OnlyRoutes(ReachabilityGraph& reach_graph) : reach_graph_(reach_graph) {}

  PlayerMask players_who_need(const Object& object);

 private:
  /// What a trial does to a lock.
  enum class Setting { as_it_is, open, shut };

  PlayerMask try_out(const Object& object);
  PlayerMask winners(const Object& object, Setting of_object, Setting of_others);
  [[nodiscard]] PlayerMask winners(const Flood& flood) const;
  void set_locks(Flood& flood, const Object& object, Setting of_object, Setting of_others) const;

  ReachabilityGraph& reach_graph_;
  std::map<std::pair<Node, const Object*>, PlayerMask> answers_;  ///< By key, or else by object.
};

}  // namespace h3m::detail
