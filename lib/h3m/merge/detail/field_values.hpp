#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "h3m/diff/detail/match/key.hpp"
#include "h3m/diff/detail/tree/field_tree.hpp"

namespace h3m::diff::detail {

/// The fields of a tree that do not have their usual values, as hashes. A link counts by the entity of its target.
class FieldValues {
 public:
  FieldValues() = default;
  explicit FieldValues(const Node& tree);

  /// How many fields differ.
  [[nodiscard]] std::size_t distance_to(const FieldValues& other) const;

 private:
  void collect(const Node& node, Key path);

  std::vector<std::pair<Key, Key>> values_;  ///< By path, sorted.
};

}  // namespace h3m::diff::detail
