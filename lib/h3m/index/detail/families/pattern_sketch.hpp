#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "h3m/bytes.hpp"
#include "h3m/model/map.hpp"

namespace h3m::index::detail {

/// What two maps have in common when one is laid over the other at the best offset.
struct Overlap {
  double similarity = 0;        ///< The patterns in both, as a share of those in either.
  double share_of_smaller = 0;  ///< The same as a share of the patterns of the map that has fewer.
  double patterns = 0;          ///< Their number.
};

/// A MinHash of a map's patterns. A pattern is an object with an entrance, together with the nearest objects and the
/// steps to them, so it stays the same when the whole map moves. Each bin also keeps the position of its pattern: the
/// patterns that two maps share count only if they agree on one offset.
class PatternSketch {
 public:
  static constexpr std::size_t bins = 128;

  PatternSketch() = default;
  explicit PatternSketch(const Map& map);

  /// The reverse of `bytes`. No bytes give an empty sketch.
  explicit PatternSketch(ByteView stored);
  [[nodiscard]] Bytes bytes() const;

  [[nodiscard]] Overlap overlap(const PatternSketch& other) const;

  /// The least hash in a bin, or zero if the bin is empty.
  [[nodiscard]] std::uint32_t hash_in(std::size_t bin) const { return hashes_[bin]; }

 private:
  void add(std::uint64_t hash, Position at);

  std::uint32_t count_ = 0;  ///< Of all patterns.
  std::array<std::uint32_t, bins> hashes_{};
  std::array<std::array<std::uint8_t, 3>, bins> positions_{};
};

}  // namespace h3m::index::detail
