#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "h3m/diff/change.hpp"

namespace h3m::diff::detail {

/// Splits places into regions, each given by the indices of its places, in order. Places belong together if they lie
/// in the same or in touching squares of `grain` tiles.
std::vector<std::vector<std::size_t>> split_into_regions(std::span<const Position> places, int grain);

/// The same, with the places themselves.
std::vector<std::vector<Position>> places_by_region(std::span<const Position> places, int grain);

/// The rectangle around some places on one level.
Area area_around(std::span<const Position> places);

/// "within (0, 0)-(21, 14) on the surface".
std::string area_in_words(const Area& area);

/// Counts things by name: "200 Grass -> Snow, 12 Dirt -> Snow, 2 others".
class Tally {
 public:
  void add(std::string_view name);
  [[nodiscard]] std::size_t names() const { return counts_.size(); }
  [[nodiscard]] std::size_t highest_count() const;

  /// The commonest first. A single name goes without its count, unless `always_count` is set.
  [[nodiscard]] std::string in_words(bool always_count, std::string_view after_count = " ") const;

 private:
  std::vector<std::pair<std::string, std::size_t>> counts_;
  std::size_t unlisted_ = 0;
};

}  // namespace h3m::diff::detail
