#include <algorithm>
#include <cstdint>
#include <vector>

#include "h3m/analysis/detail/tile_planes.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

/// Wider maps are left to `map-size-unsupported`.
constexpr int widest_checked_coast = 256;

/// The tiles of one word that are water or lie next to it.
std::uint64_t near_water(const h3m::detail::TilePlanes& planes, int size, Position first) {
  const std::size_t word = first.x / 64;
  std::uint64_t found = 0;
  for (int y = std::max(first.y - 1, 0); y <= std::min(first.y + 1, size - 1); ++y) {
    const auto row = planes.row(first.z * size + y);
    found |= row[word].water | row[word].water << 1 | row[word].water >> 1;
    if (word > 0) found |= row[word - 1].water >> 63;
    if (word + 1 < row.size()) found |= row[word + 1].water << 63;
  }
  return found;
}

void check_coast(const MapView& map, Report& report, int level) {
  const int size = map.map().size();
  const auto& planes = map.derived<h3m::detail::TilePlanes>();
  std::vector<Position> unmarked;
  std::vector<Position> inland;
  for (int y = 0; y < size; ++y) {
    for (Position first{0, y, level}; const h3m::detail::TileBits& bits : planes.row(level * size + y)) {
      const std::uint64_t wrong = bits.land & ~bits.walls & (near_water(planes, size, first) ^ bits.coast);
      h3m::detail::for_each_bit(wrong, [&](int bit) {
        const Position at{first.x + bit, y, level};
        if (!map.derived<TileGrid>().is_wall(at)) ((bits.coast >> bit & 1) != 0 ? inland : unmarked).push_back(at);
      });
      first.x += 64;
    }
  }
  if (!unmarked.empty()) {
    report
        .at(unmarked.front(), "The shore is not marked as coast on {}, so boats cannot land there",
            counted(unmarked.size(), "tile"))
        .key(fmt::format("shore on level {}", level))
        .cause();
  }
  if (!inland.empty()) {
    report
        .at(inland.front(), "Land away from the water is marked as coast on {}, so battles there are fought on a beach",
            counted(inland.size(), "tile"))
        .key(fmt::format("inland on level {}", level))
        .severity(Severity::note);
  }
}

}  // namespace

extern const Rule coast_flag_mismatch{
    .id = "coast-flag-mismatch",
    .severity = Severity::warning,
    .targets = {Engine::sod, Engine::hota, Engine::wog, Engine::hd},
    .summary = "A shore is not marked as coast, or a tile away from the water is.",
    .explanation =
        "In the original game a boat can land only on a tile that is marked as coast. The editor marks all land next "
        "to water. A mark on other land only changes the battlefield, and is a note. The tiles of one level make one "
        "finding.",
    .advice = "Paint the shore again in the editor.",
    .check = [](const MapView& map, Report& report) {
      if (map.map().size() > widest_checked_coast) return;
      for (int level = 0; level < map.map().levels(); ++level) check_coast(map, report, level);
    }};

}  // namespace h3m::lint::rules
