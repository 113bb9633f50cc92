#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "h3m/bytes.hpp"
#include "h3m/detail/little_endian.hpp"

namespace h3m::index::detail {

/// A small stand-in for a set, from which its similarity to another can be estimated: a MinHash with one permutation.
/// Each member falls into one bin, and a bin keeps the least hash that it has seen.
template <std::size_t Bins>
class Sketch {
 public:
  static constexpr std::size_t bins = Bins;
  static constexpr std::size_t stored_size = 2 * Bins;
  static constexpr std::uint16_t empty_bin = 0xFFFF;

  Sketch() { least_.fill(empty_bin); }

  /// The reverse of `bytes`.
  explicit Sketch(ByteView stored) : Sketch() {
    for (std::size_t bin = 0; bin < std::min(Bins, stored.size() / 2); ++bin) {
      least_[bin] = static_cast<std::uint16_t>(load_little_endian(&stored[2 * bin], 2));
    }
  }

  /// Takes the hash of a member.
  void add(std::uint64_t hash) { lower(hash % Bins, static_cast<std::uint16_t>(hash >> 48)); }

  /// Makes it the sketch of the union.
  void add(const Sketch& other) {
    for (std::size_t bin = 0; bin < Bins; ++bin) lower(bin, other.least_[bin]);
  }

  [[nodiscard]] bool empty() const { return least_ == Sketch().least_; }

  /// The members in both sets as a share of those in either; 0 for two empty sets.
  [[nodiscard]] double similarity(const Sketch& other) const {
    unsigned same = 0;
    unsigned both_empty = 0;
    for (std::size_t bin = 0; bin < Bins; ++bin) {
      same += least_[bin] == other.least_[bin] ? 1 : 0;
      both_empty += (least_[bin] & other.least_[bin]) == empty_bin ? 1 : 0;
    }
    return both_empty == Bins ? 0 : static_cast<double>(same - both_empty) / static_cast<double>(Bins - both_empty);
  }

  /// The value of the first bin from this one on that has one. Two sketches agree in it as often as they are similar.
  [[nodiscard]] std::uint16_t sample(std::size_t bin) const {
    for (std::size_t step = 0; step < Bins; ++step) {
      if (const std::uint16_t value = least_[(bin + step) % Bins]; value != empty_bin) return value;
    }
    return empty_bin;
  }

  [[nodiscard]] std::array<std::uint8_t, stored_size> bytes() const {
    std::array<std::uint8_t, stored_size> stored{};
    for (std::size_t bin = 0; bin < Bins; ++bin) store_little_endian(&stored[2 * bin], least_[bin], 2);
    return stored;
  }

 private:
  void lower(std::size_t bin, std::uint16_t value) { least_[bin] = std::min(least_[bin], value); }

  std::array<std::uint16_t, Bins> least_{};
};

}  // namespace h3m::index::detail
