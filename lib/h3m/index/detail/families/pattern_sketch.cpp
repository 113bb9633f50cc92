#include "h3m/index/detail/families/pattern_sketch.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <vector>

#include "h3m/detail/little_endian.hpp"
#include "h3m/index/hashes.hpp"

namespace h3m::index::detail {
namespace {

constexpr int pattern_radius = 5;
constexpr int neighbours_in_a_pattern = 2;

/// Fewer bins than this can agree on an offset by chance.
constexpr int fewest_agreeing_bins = 4;

constexpr std::size_t stored_count_size = 4;
constexpr std::size_t stored_hash_size = 3;
constexpr std::size_t stored_bin_size = stored_hash_size + 3;

/// The class of the object that is anchored on each tile, or zero. Of several, the highest counts. A margin on all
/// sides saves the checks for the edge.
class AnchorGrid {
 public:
  explicit AnchorGrid(const Map& map)
      : side_(map.size() + overhang), width_(side_ + 2 * pattern_radius), classes_(std::size_t{2} * width_ * width_) {
    for (const Object& object : map.objects) {
      if (!contains(object.anchor)) continue;
      std::uint8_t& type = classes_[index_of(object.anchor)];
      type = std::max(type, static_cast<std::uint8_t>(map.template_of(object).object_class));
    }
    static const std::vector<Position> steps = steps_by_distance();
    for (const Position step : steps) offsets_.push_back(step.y * width_ + step.x);
  }

  [[nodiscard]] bool contains(Position at) const {
    return std::min({at.x, at.y, at.z}) >= 0 && at.x < side_ && at.y < side_ && at.z < 2;
  }

  /// A number for the nearest objects and the steps to them.
  [[nodiscard]] std::uint64_t surroundings(Position at) const {
    const std::uint8_t* centre = &classes_[index_of(at)];
    std::uint64_t number = 0;
    int found = 0;
    for (std::size_t step = 0; step < offsets_.size() && found < neighbours_in_a_pattern; ++step) {
      const std::uint8_t type = centre[offsets_[step]];
      if (type == 0) continue;
      number = number << 16 | step << 8 | type;
      ++found;
    }
    return number;
  }

 private:
  static constexpr int overhang = 8;

  static std::vector<Position> steps_by_distance() {
    std::vector<Position> steps;
    for (int y = -pattern_radius; y <= pattern_radius; ++y) {
      for (int x = -pattern_radius; x <= pattern_radius; ++x) {
        if (x != 0 || y != 0) steps.push_back({x, y});
      }
    }
    std::ranges::sort(steps, {}, [](Position step) { return std::pair(step.x * step.x + step.y * step.y, step); });
    return steps;
  }

  [[nodiscard]] std::size_t index_of(Position at) const {
    return (static_cast<std::size_t>(at.z) * width_ + at.y + pattern_radius) * width_ + at.x + pattern_radius;
  }

  int side_;
  int width_;
  std::vector<std::uint8_t> classes_;
  std::vector<int> offsets_;  ///< To the tiles around one, the nearest first.
};

}  // namespace

PatternSketch::PatternSketch(const Map& map) {
  const AnchorGrid grid(map);
  for (const Object& object : map.objects) {
    const ObjectTemplate& kind = map.template_of(object);
    if (!kind.has_entrance() || !grid.contains(object.anchor)) continue;
    add(hash_of(static_cast<std::uint64_t>(kind.object_class), grid.surroundings(object.anchor)), object.anchor);
  }
}

/// Of equal patterns a bin keeps the first by x and y, which is the same one after a shift or a swap of the levels.
void PatternSketch::add(std::uint64_t hash, Position at) {
  const std::size_t bin = hash % bins;
  const auto value = static_cast<std::uint32_t>(hash >> (64 - 8 * stored_hash_size)) | 1;
  const std::array position{static_cast<std::uint8_t>(at.x), static_cast<std::uint8_t>(at.y),
                            static_cast<std::uint8_t>(at.z)};
  ++count_;
  if (hashes_[bin] != 0 && std::tie(hashes_[bin], positions_[bin]) <= std::tie(value, position)) return;
  hashes_[bin] = value;
  positions_[bin] = position;
}

PatternSketch::PatternSketch(ByteView stored) {
  if (stored.size() < stored_count_size + bins * stored_bin_size) return;
  count_ = static_cast<std::uint32_t>(load_little_endian(stored.data(), stored_count_size));
  for (std::size_t bin = 0; bin < bins; ++bin) {
    const std::uint8_t* start = &stored[stored_count_size + bin * stored_bin_size];
    hashes_[bin] = static_cast<std::uint32_t>(load_little_endian(start, stored_hash_size));
    std::copy_n(start + stored_hash_size, positions_[bin].size(), positions_[bin].begin());
  }
}

Bytes PatternSketch::bytes() const {
  if (count_ == 0) return {};
  Bytes stored(stored_count_size + bins * stored_bin_size);
  store_little_endian(stored.data(), count_, stored_count_size);
  for (std::size_t bin = 0; bin < bins; ++bin) {
    std::uint8_t* start = &stored[stored_count_size + bin * stored_bin_size];
    store_little_endian(start, hashes_[bin], stored_hash_size);
    std::ranges::copy(positions_[bin], start + stored_hash_size);
  }
  return stored;
}

Overlap PatternSketch::overlap(const PatternSketch& other) const {
  std::map<Position, int> votes;
  int agreeing = 0;
  int filled = 0;
  for (std::size_t bin = 0; bin < bins; ++bin) {
    if ((hashes_[bin] | other.hashes_[bin]) == 0) continue;
    ++filled;
    if (hashes_[bin] != other.hashes_[bin]) continue;
    const auto [x, y, z] = positions_[bin];
    const auto [other_x, other_y, other_z] = other.positions_[bin];
    agreeing = std::max(agreeing, ++votes[{other_x - x, other_y - y, other_z ^ z}]);
  }
  if (agreeing < fewest_agreeing_bins) return {};
  const double similarity = static_cast<double>(agreeing) / filled;
  const double shared = similarity / (1 + similarity) * (static_cast<double>(count_) + other.count_);
  return {similarity, shared / std::max(1U, std::min(count_, other.count_)), shared};
}

}  // namespace h3m::index::detail
