#pragma once

#include <functional>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// The objects that have an identifier, sorted by it. Get it as `view.derived<IdentifierIndex>()`.
class IdentifierIndex {
 public:
  explicit IdentifierIndex(const MapView& view);

  /// In file order.
  [[nodiscard]] Objects with(Identifier identifier) const;

  /// The groups of objects that share an identifier, in the order of their first objects.
  [[nodiscard]] std::vector<Objects> duplicates() const;

 private:
  std::vector<std::reference_wrapper<const Object>> objects_;
  std::vector<Identifier> identifiers_;
};

}  // namespace h3m
