#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m::detail {

/// 64 tiles of a row, with the leftmost in bit 0. Rock is neither land nor water, and so is all past the row's end.
struct TileBits {
  std::uint64_t land = 0;
  std::uint64_t water = 0;
  std::uint64_t coast = 0;  ///< The flag in the file, on any terrain.
  std::uint64_t walls = 0;  ///< As `TileGrid::is_permanent_wall`.
};

/// The tiles of a map as bits, so that a question is asked of 64 at once. Get it as `view.derived<TilePlanes>()`.
class TilePlanes {
 public:
  explicit TilePlanes(const MapView& view);

  /// At least one bit follows the last tile of a row.
  static constexpr std::size_t words_in_row(int width) { return width / 64 + 1; }

  /// Rows are counted through all levels.
  [[nodiscard]] int rows() const { return rows_; }
  [[nodiscard]] std::span<const TileBits> row(int index) const {
    return {&words_[index * words_in_row(width_)], words_in_row(width_)};
  }

  /// A byte for each tile. `function(bits, first)` gives those of eight tiles from a bit on, as a sum of `spread`s.
  template <class Function>
  [[nodiscard]] std::vector<std::uint8_t> to_bytes(Function function) const {
    const int width = width_;
    const std::size_t count = static_cast<std::size_t>(width) * rows_;
    std::vector<std::uint8_t> bytes(count + 8);  // Each row spills into the next.
    for (int index = 0; index < rows_; ++index) {
      std::uint8_t* const tiles = &bytes[static_cast<std::size_t>(index) * width];
      for (int x = 0; const TileBits bits : row(index)) {
        for (int first = 0; first < 64 && x < width; first += 8, x += 8) {
          const std::uint64_t eight = function(bits, first);
          std::memcpy(tiles + x, &eight, sizeof eight);
        }
      }
    }
    bytes.resize(count);
    return bytes;
  }

  /// Eight bits from the first on, as eight bytes that are 0 or 1.
  static std::uint64_t spread(std::uint64_t bits, int first) { return spread_bytes[bits >> first & 0xFF]; }

 private:
  static constexpr std::array<std::uint64_t, 256> spread_bytes = [] {
    std::array<std::uint64_t, 256> table{};
    for (std::size_t byte = 0; byte < table.size(); ++byte) {
      std::array<std::uint8_t, 8> bits{};
      for (std::size_t bit = 0; bit < bits.size(); ++bit) bits[bit] = byte >> bit & 1;
      table[byte] = std::bit_cast<std::uint64_t>(bits);
    }
    return table;
  }();

  int width_;
  int rows_;
  std::vector<TileBits> words_;
};

/// Calls `function(number)` for each bit that is set, from the lowest.
template <class Function>
void for_each_bit(std::uint64_t bits, Function&& function) {
  for (; bits != 0; bits &= bits - 1) function(std::countr_zero(bits));
}

/// The tiles that an object blocks without having an entrance on them.
inline Mask walls_of(const ObjectTemplate& kind) {
  Mask mask{};
  for (std::size_t row = 0; row < mask.size(); ++row)
    mask[row] = static_cast<std::uint8_t>(~(kind.passable[row] | kind.entrances[row]));
  return mask;
}

}  // namespace h3m::detail
