#pragma once

#include <map>
#include <span>
#include <vector>

#include "h3m/analysis/reach/detail/graph/and_or_graph.hpp"
#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// The objects that routes depend on: towns, the targets of the victory condition, and the tents, artifacts, prisoners
/// and foes that barriers and seers ask for.
class Landmarks {
 public:
  explicit Landmarks(const Reachability& reach);

  /// In file order.
  [[nodiscard]] const std::vector<const Object*>& all() const { return all_; }
  [[nodiscard]] bool contains(const Object& object) const;

  /// The barriers and seers that ask for what the object gives, if nobody gets that without spells.
  [[nodiscard]] std::span<const Object* const> waiting_for(const Object& object) const;

  /// Whether a special victory condition asks for the object.
  [[nodiscard]] bool is_target(const Object& object) const;

 private:
  std::vector<const Object*> all_;
  std::map<const Object*, detail::Node> missed_;  ///< With what it gives.
  std::map<detail::Node, std::vector<const Object*>> askers_;
  std::vector<const Object*> targets_;
};

}  // namespace h3m
