#include <algorithm>
#include <array>
#include <map>

#include "detail/severities.hpp"
#include "h3m/edit/blank_map.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

/// By terrain. Unknown terrains are left to `id-out-of-range`.
constexpr std::array<int, 256> frame_counts = [] {
  std::array<int, 256> counts{46, 24, 79, 79, 79, 79, 79, 79, 33, 48, 124, 124};
  for (int& count : counts) count = count == 0 ? 256 : count;
  return counts;
}();

bool has_missing_frame(const Tile& tile) {
  return tile.terrain_frame >= frame_counts[static_cast<std::uint8_t>(tile.terrain)];
}

void use_plain_frames(Map& map) {
  for (Tile& tile : map.tiles) {
    if (has_missing_frame(tile)) tile.terrain_frame = plain_tile(tile.terrain).terrain_frame;
  }
}

}  // namespace

extern const Rule tile_sprite_invalid{
    .id = "tile-sprite-invalid",
    .severity = Severity::error,
    .summary = "A tile shows a picture that its terrain does not have.",
    .explanation =
        "Shadow of Death crashes when it draws such a tile. For other engines it is a warning. The tiles of one "
        "terrain make one finding.",
    .advice = "Repaint the tiles in the editor.",
    .fix = "Gives the tiles the plain picture of their terrain.",
    .check = [](const MapView& map, Report& report) {
      const std::vector<Tile>& tiles = map.map().tiles;
      if (std::none_of(tiles.begin(), tiles.end(), [](const Tile& tile) { return has_missing_frame(tile); })) return;
      std::map<Terrain, std::vector<std::size_t>> faulty;
      for (std::size_t index = 0; index < tiles.size(); ++index) {
        if (has_missing_frame(tiles[index])) faulty[tiles[index].terrain].push_back(index);
      }
      for (const auto& [terrain, indices] : faulty) {
        report
            .at(map.map().tile_position(indices.front()),
                "A tile of {} shows picture {}, which that terrain does not have, so the game {}", map.name(terrain),
                tiles[indices.front()].terrain_frame,
                crash_severity(report) == Severity::error ? "crashes" : "may crash")
            .key(map.name(terrain))
            .severity(crash_severity(report))
            .fix(use_plain_frames);
        if (indices.size() > 1) report.detail("it is the first of {}", counted(indices.size(), "such tile"));
      }
    }};

}  // namespace h3m::lint::rules
