#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "h3m/analysis/reach/detail/causes/lock_chains.hpp"
#include "h3m/analysis/reach/detail/causes/thinnest_wall.hpp"

namespace h3m {

/// Objects in one connected area that cannot be reached.
struct SealedArea {
  std::vector<const Object*> objects;
  int tiles = 0;
};

/// A barrier or a seer that needs something which can be had only after it. Mostly a gate with its tent behind it.
struct LockCycle {
  const Object* lock = nullptr;
  std::string words;  ///< A sentence on what it lacks.
  Explanation explanation;
};

/// Says why some players cannot get somewhere with those means. It does its work when it is first asked.
class Explainer {
 public:
  explicit Explainer(const Reachability& reach, PlayerMask players = every_player, Means means = Means::travel)
      : graph_(reach.graph()), players_(players), means_(means), walls_(graph_) {}

  /// Groups objects that the players cannot visit. Areas and their objects keep the order of the list.
  std::vector<SealedArea> areas_of(const std::vector<const Object*>& objects);

  /// The first barrier on the way to the object that stays shut. Null if terrain and scenery close the way.
  const Object* barrier_before(const Object& object);

  /// The corpse, buoy or the like that stands in the only way to the object; else null.
  const Object* dead_end_before(const Object& object);

  /// The barrier and the chain behind it, or else where the wall is thinnest.
  Explanation why_out_of_reach(const Object& object);

  /// The same for what gives an artifact that a quest or the victory condition names.
  Explanation why_unobtainable(ArtifactId artifact);

  /// One for each cycle, however many barriers it has.
  std::vector<LockCycle> lock_cycles();

 private:
  const detail::LockChains& chains() { return chains_ ? *chains_ : chains_.emplace(graph_, players_, means_); }
  detail::Node area_of(detail::Node node);
  const detail::Lock* lock_before(const Object& object);
  void find_dead_ends();
  bool may_have_a_cycle();
  Obstacle obstacle_around(const Object& object);
  Explanation with_area_of(const Object* object, Explanation explanation);
  Explanation ending_at(const Object& sealed, Explanation explanation = {});
  Explanation explain(const detail::Lock& lock);

  detail::ReachabilityGraph& graph_;
  PlayerMask players_;
  Means means_;
  detail::WallFinder walls_;
  std::optional<detail::LockChains> chains_;
  std::vector<detail::Node> areas_;
  std::unordered_map<detail::Node, std::vector<detail::Run>> runs_by_area_;
  std::optional<std::unordered_map<detail::Node, const Object*>> dead_ends_;  ///< By the sealed area behind them.
};

}  // namespace h3m
