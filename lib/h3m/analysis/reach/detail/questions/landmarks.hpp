#pragma once

#include <vector>

#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// The objects that routes hang on: towns, the targets of the victory condition, and the tents, artifacts, prisoners
/// and foes that barriers and seers ask for.
class Landmarks {
 public:
  explicit Landmarks(const Reachability& reach);

  /// In file order.
  [[nodiscard]] const std::vector<const Object*>& all() const { return all_; }
  [[nodiscard]] bool contains(const Object& object) const;

  /// Whether a barrier or a seer asks for what the object gives, and nobody gets that without spells.
  [[nodiscard]] bool is_missed(const Object& object) const;

  /// Whether a special victory condition asks for the object.
  [[nodiscard]] bool is_target(const Object& object) const;

 private:
  std::vector<const Object*> all_;
  std::vector<const Object*> missed_;
  std::vector<const Object*> targets_;
};

}  // namespace h3m
