#include "h3m/analysis/reach/detail/ground/regions.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"

namespace h3m::detail {
namespace {

/// Both loops only count, since a branch on each tile would be mispredicted at most ends of runs.
void find_runs(Regions& regions, int width) {
  std::vector<std::int16_t> edges(width + 1);
  std::vector<Run> row_runs(width + 1);
  regions.runs.reserve(regions.passability.size() / 4);
  for (std::uint32_t start = 0; start < regions.passability.size(); start += width) {
    const Passability* const row = &regions.passability[start];
    std::int16_t* edge = edges.data() + 1;
    for (int x = 1; x < width; ++x) {
      *edge = static_cast<std::int16_t>(x);
      edge += static_cast<int>(((row[x] ^ row[x - 1]) | (row[x] & passability::stop)) != 0);
    }
    *edge = static_cast<std::int16_t>(width);
    Run* run = row_runs.data();
    for (const std::int16_t* x = edges.data(); x != edge; ++x) {
      *run = {start + x[0], x[0], x[1], Regions::none, row[x[0]]};
      run += static_cast<int>(row[x[0]] != 0);
    }
    regions.rows.push_back(static_cast<std::uint32_t>(regions.runs.size()));
    regions.runs.insert(regions.runs.end(), row_runs.data(), run);
  }
  regions.rows.push_back(static_cast<std::uint32_t>(regions.runs.size()));
}

/// Joins the runs between which a hero moves freely, and lists the other runs that touch.
class RunJoiner {
 public:
  RunJoiner(const Map& map, Regions& regions) : map_(map), regions_(regions), sets_(regions.runs.size()) {
    for (std::size_t row = 0; row + 1 < regions.rows.size(); ++row) {
      join_along(row);
      if (row % map.size() != 0) join_upwards(row);
    }
  }

  void number_regions() {
    regions_.sizes.assign(1, 0);
    for (std::uint32_t index = 0; Run & run : regions_.runs) {
      const std::uint32_t first = sets_.find(index);
      if (first == index++) {
        run.region = static_cast<RegionId>(regions_.sizes.size());
        regions_.sizes.push_back(0);
      }
      run.region = regions_.runs[first].region;
      regions_.sizes[run.region] += run.end_x - run.x;
    }
  }

 private:
  void join_along(std::size_t row) {
    for (std::uint32_t right = regions_.rows[row] + 1; right < regions_.rows[row + 1]; ++right) {
      if (regions_.runs[right - 1].end_x == regions_.runs[right].x) touch({right - 1, right, false, true});
    }
  }

  void join_upwards(std::size_t row) {
    const Run* const runs = regions_.runs.data();
    const std::uint32_t middle = regions_.rows[row];
    std::uint32_t first_upper = regions_.rows[row - 1];
    for (std::uint32_t lower = middle; lower < regions_.rows[row + 1]; ++lower) {
      const Run& below = runs[lower];
      while (first_upper < middle && runs[first_upper].end_x < below.x) ++first_upper;
      const bool closed = (below.passability & passability::closed_to_the_north) != 0;
      for (std::uint32_t upper = first_upper; upper < middle && runs[upper].x <= below.end_x; ++upper)
        touch({upper, lower, closed, is_sailable(runs[upper], below)});
    }
  }

  [[nodiscard]] bool is_sailable(const Run& above, const Run& below) const {
    if ((above.passability & below.passability & passability::water) == 0) return true;
    if (above.end_x != below.x && below.end_x != above.x) return true;
    const Position at = map_.tile_position(below.first_tile);
    if (above.end_x == below.x) return can_sail_between(map_, at, {at.x - 1, at.y - 1, at.z});
    return can_sail_between(map_, {above.x - 1, at.y, at.z}, {above.x, at.y - 1, at.z});
  }

  void touch(const Border& border) {
    const Passability differences = regions_.runs[border.upper].passability ^ regions_.runs[border.lower].passability;
    const Passability either = regions_.runs[border.upper].passability | regions_.runs[border.lower].passability;
    const bool plain = (either & passability::stop) == 0;
    if (plain && border.closed) return;
    if (plain && border.sailable && (differences & passability::land_or_water) == 0)
      return sets_.join(border.upper, border.lower);
    regions_.borders.push_back(border);
  }

  const Map& map_;
  Regions& regions_;
  DisjointSets sets_;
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
  if (!map.contains(position) || passability[map.tile_index(position)] == 0) return none;
  const std::size_t row = static_cast<std::size_t>(position.z) * map.size() + position.y;
  const Run* run = &runs[rows[row]];
  for (std::uint32_t count = rows[row + 1] - rows[row]; count > 1; count -= count / 2)
    run += run[count / 2].x <= position.x ? count / 2 : 0;
  return run->region;
}

}  // namespace h3m::detail
