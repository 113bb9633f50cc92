#include "h3m/analysis/reach/detail/ground/regions.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <utility>

#include "h3m/analysis/detail/tile_planes.hpp"
#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"
#include "h3m/detail/little_endian.hpp"

namespace h3m::detail {
namespace {

constexpr std::uint64_t in_each_byte(std::uint8_t value) { return value * std::uint64_t{0x0101010101010101}; }

/// A bit for each of the eight bytes that is not zero.
std::uint64_t nonzero_bytes(std::uint64_t bytes) {
  const std::uint64_t high_bits = (((bytes & in_each_byte(0x7F)) + in_each_byte(0x7F)) | bytes) & in_each_byte(0x80);
  return high_bits * 0x0002040810204081 >> 56;
}

/// Where runs start among 64 tiles, and where one is over.
struct RunEdges {
  std::uint64_t starts = 0;
  std::uint64_t ends = 0;
  std::uint64_t open = 0;
};

/// It reads eight tiles at a time, so some more must follow the last.
RunEdges edges_in(const Passability* tiles, int count, Passability before) {
  std::uint64_t changes = 0;
  std::uint64_t open = 0;
  std::uint64_t last = before;
  for (int x = 0; x < count; x += 8) {
    const std::uint64_t eight = load_little_endian(tiles + x) | std::uint64_t{load_little_endian(tiles + x + 4)} << 32;
    changes |= nonzero_bytes((eight ^ (eight << 8 | last)) | (eight & in_each_byte(passability::stop))) << x;
    open |= nonzero_bytes(eight) << x;
    last = eight >> 56;
  }
  return {changes & open, changes & (open << 1 | (before != 0 ? 1 : 0)), open};
}

void find_runs(Regions& regions, int width) {
  std::vector<Passability> row(width + 8);  // Blocked tiles follow, which end the last run.
  std::vector<Run> row_runs(width);
  regions.runs.reserve(regions.passability.size() / 4);
  regions.bits.reserve(regions.passability.size() / 32);
  for (std::uint32_t start = 0; start < regions.passability.size(); start += width) {
    std::copy_n(&regions.passability[start], width, row.begin());
    const auto runs_before = static_cast<std::uint32_t>(regions.runs.size());
    Run* started = row_runs.data();
    Run* ended = started;
    for (int first = 0; first <= width; first += 64) {
      const RunEdges edges = edges_in(&row[first], std::min(width + 1 - first, 64), first > 0 ? row[first - 1] : 0);
      regions.bits.push_back(
          {edges.starts, edges.open, runs_before + static_cast<std::uint32_t>(started - row_runs.data())});
      for_each_bit(edges.starts, [&, tiles = row.data()](int bit) {
        const int x = first + bit;
        *started++ = {start + x, static_cast<std::int16_t>(x), 0, Regions::none, tiles[x]};
      });
      for_each_bit(edges.ends, [&](int bit) { ended++->end_x = static_cast<std::int16_t>(first + bit); });
    }
    regions.rows.push_back(runs_before);
    regions.runs.insert(regions.runs.end(), row_runs.data(), started);
  }
  regions.rows.push_back(static_cast<std::uint32_t>(regions.runs.size()));
}

/// Joins the runs between which a hero moves freely, and lists the other runs that touch.
class RunJoiner {
 public:
  RunJoiner(const Map& map, Regions& regions)
      : map_(map), regions_(regions), sets_(regions.runs.size()), pairs_(3 * std::size_t{map.header.size} + 1) {
    for (std::size_t row = 0; row + 1 < regions.rows.size(); ++row) {
      join(pairs_along(row), false);
      if (row % map.size() != 0) join(pairs_upwards(row), true);
    }
  }

  void number_regions() {
    regions_.sizes.assign(1, 0);
    for (std::uint32_t index = 0; Run & run : regions_.runs) {
      const std::uint32_t earlier = sets_.smaller_member(index);
      if (earlier == index) {
        run.region = static_cast<RegionId>(regions_.sizes.size());
        regions_.sizes.push_back(0);
        regions_.first_runs.push_back(index);
      }
      run.region = regions_.runs[earlier].region;
      regions_.sizes[run.region] += run.end_x - run.x;
      ++index;
    }
  }

 private:
  struct Pair {
    std::uint32_t upper;
    std::uint32_t lower;
  };

  // The next two store every pair that they look at, and count those that they keep. A branch would often be
  // mispredicted.

  std::span<const Pair> pairs_along(std::size_t row) {
    const Run* const runs = regions_.runs.data();
    Pair* pair = pairs_.data();
    for (std::uint32_t right = regions_.rows[row] + 1, end = regions_.rows[row + 1]; right < end; ++right) {
      *pair = {right - 1, right};
      pair += static_cast<int>(runs[right - 1].end_x == runs[right].x);
    }
    return {pairs_.data(), pair};
  }

  /// Sorted by the lower run, then by the upper one.
  std::span<const Pair> pairs_upwards(std::size_t row) {
    const Run* const runs = regions_.runs.data();
    const std::uint32_t middle = regions_.rows[row];
    const std::uint32_t end = regions_.rows[row + 1];
    Pair* pair = pairs_.data();
    for (std::uint32_t upper = regions_.rows[row - 1], lower = middle; upper < middle && lower < end;) {
      const Run above = runs[upper];
      const Run below = runs[lower];
      *pair = {upper, lower};
      pair += static_cast<int>(std::max(above.x, below.x) <= std::min(above.end_x, below.end_x));
      // If both end together, the lower run is left, but it may still touch the next upper one at a corner.
      if (((above.end_x ^ below.end_x) | (runs[upper + 1].x ^ below.end_x)) == 0 && upper + 1 < middle)
        *pair++ = {upper + 1, lower};
      const auto ends_first = static_cast<std::uint32_t>(above.end_x < below.end_x);
      upper += ends_first;
      lower += 1 - ends_first;
    }
    return {pairs_.data(), pair};
  }

  void join(std::span<const Pair> pairs, bool upwards) {
    using namespace passability;
    const Run* const runs = regions_.runs.data();
    for (const auto [upper, lower] : pairs) {
      const Run& above = runs[upper];
      const Run& below = runs[lower];
      const bool closed = upwards && (below.passability & closed_to_the_north) != 0;
      const Passability either = above.passability | below.passability;
      if (closed && (either & stop) == 0) continue;
      const bool sailable = (above.passability & below.passability & water) == 0 || !upwards || can_sail(above, below);
      if ((either & stop) == 0 && (either & land_or_water) != land_or_water && sailable) {
        sets_.join(upper, lower);
      } else {
        regions_.borders.push_back({upper, lower, closed, sailable});
      }
    }
  }

  [[nodiscard]] bool can_sail(const Run& above, const Run& below) const {
    if (above.end_x != below.x && below.end_x != above.x) return true;
    const Position at = map_.tile_position(below.first_tile);
    if (above.end_x == below.x) return can_sail_between(map_, at, {at.x - 1, at.y - 1, at.z});
    return can_sail_between(map_, {above.x - 1, at.y, at.z}, {above.x, at.y - 1, at.z});
  }

  const Map& map_;
  Regions& regions_;
  DisjointSets sets_;
  std::vector<Pair> pairs_;
};

/// A coast is thousands of borders between the same few regions. A small table of recent ones catches nearly all.
void drop_repeated_borders(Regions& regions) {
  std::array<std::uint64_t, 256> recent{};
  const auto side = [&](std::uint32_t run) {
    return std::uint64_t{regions.runs[run].region} << 8 | regions.runs[run].passability;
  };
  std::erase_if(regions.borders, [&](const Border& border) {
    const std::uint64_t key =
        side(border.upper) << 33 | side(border.lower) << 2 | (border.closed ? 2U : 0U) | (border.sailable ? 1U : 0U);
    return std::exchange(recent[key * 0x9E3779B97F4A7C15 >> 56], key) == key;
  });
}

}  // namespace

Regions::Regions(const MapView& view) : passability(passability_of(view)) {
  find_runs(*this, view.map().size());
  RunJoiner(view.map(), *this).number_regions();
  drop_repeated_borders(*this);
}

RegionId Regions::at(const Map& map, Position position) const {
  if (!map.contains(position)) return none;
  const std::size_t row = static_cast<std::size_t>(position.z) * map.size() + position.y;
  const RunBits& word = bits[row * TilePlanes::words_in_row(map.size()) + position.x / 64];
  if ((word.tiles >> position.x % 64 & 1) == 0) return none;
  return runs[word.runs_before + std::popcount(word.starts << (63 - position.x % 64)) - 1].region;
}

}  // namespace h3m::detail
