#include "h3m/analysis/reach/detail/causes/thinnest_wall.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "h3m/analysis/tile_grid.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

/// In tiles looked at. It is enough for some hundred areas on a real map.
constexpr std::int64_t wall_search_work = 4'000'000;

}  // namespace

WallFinder::WallFinder(const ReachabilityGraph& reach_graph)
    : reach_graph_(reach_graph), map_(reach_graph.view().map()), work_left_(wall_search_work) {}

Obstacle WallFinder::find(const PlaceTest& inside, const PlaceTest& outside, bool land_first) {
  if (work_left_ <= 0) return {.words = "terrain or scenery closes the way"};
  work_left_ -= static_cast<std::int64_t>(map_.tiles.size() / 4 + map_.objects.size());
  const std::vector<Run> runs = runs_of(inside);
  std::optional<Crossing> crossing = land_first ? thinnest(runs, outside, true) : std::nullopt;
  if (!crossing) crossing = thinnest(runs, outside, false);
  if (crossing) return obstacle_of(*crossing);
  return {.words = map_.levels() == 2 ? "no gate or monolith within reach leads to the other level"
                                      : "there is no other ground on the map"};
}

std::vector<Run> WallFinder::runs_of(const PlaceTest& inside) const {
  const Places& places = reach_graph_.places();
  std::vector<std::uint8_t> is_inside(places.all().size());
  std::ranges::transform(places.all(), is_inside.begin(), std::cref(inside));
  std::vector<Run> runs;
  for (const Run& run : places.regions().runs) {
    if (is_inside[run.region] != 0) runs.push_back(run);
  }
  return runs;
}

/// A breadth-first search in which only obstacles count as distance.
std::optional<WallFinder::Crossing> WallFinder::thinnest(const std::vector<Run>& inside, const PlaceTest& outside,
                                                         bool one_tile_on_land) {
  enum class Mark : std::uint8_t { unseen, start, seen };
  const Regions& regions = reach_graph_.places().regions();
  std::vector<Mark> marks(map_.tiles.size());
  std::deque<Crossing> queue;
  for (const Run& run : inside) {
    std::fill_n(marks.begin() + run.first_tile, run.end_x - run.x, Mark::start);
    if (one_tile_on_land && (run.passability & passability::water) != 0) continue;
    for (std::uint32_t tile = run.first_tile; tile < run.first_tile + run.end_x - run.x; ++tile)
      queue.push_back({tile, tile, 0});
  }
  std::vector<Crossing> into_rock;  // These wait, so that of two equal walls the one of scenery is found.
  for (; !queue.empty() || !into_rock.empty(); --work_left_) {
    if (!into_rock.empty() && (queue.empty() || queue.front().thickness > 0)) {
      queue.insert(queue.end(), into_rock.begin(), into_rock.end());
      into_rock.clear();
    }
    const Crossing here = queue.front();
    queue.pop_front();
    if (one_tile_on_land && here.thickness > 1) break;
    if (here.is_outside) return here;
    const Position at = map_.tile_position(here.tile);
    for_each_neighbour(map_, at, [&](Position beside) {
      const auto tile = static_cast<std::uint32_t>(map_.tile_index(beside));
      if (marks[tile] != Mark::unseen) return;
      if (one_tile_on_land && map_.tiles[tile].terrain == Terrain::water) return;
      const bool is_outside = regions.passability[tile] != 0 && outside(reach_graph_.places().at(beside));
      if (is_cut_off_to_the_north(regions.passability, map_, at, beside)) {
        const bool same_surface =
            (regions.passability[here.tile] & regions.passability[tile] & passability::land_or_water) != 0;
        if (same_surface && marks[here.tile] == Mark::start && is_outside) queue.push_front({tile, here.tile, 0, true});
        return;
      }
      marks[tile] = Mark::seen;
      const bool is_open = (regions.passability[tile] & (passability::land | passability::stop)) == passability::land;
      if (is_open || is_outside) {
        queue.push_front({tile, here.thickness == 0 ? here.tile : here.first_obstacle, here.thickness, is_outside});
      } else if (here.thickness == 0 && map_.tiles[tile].terrain == Terrain::rock) {
        into_rock.push_back({tile, tile, 1});
      } else {
        queue.push_back({tile, here.thickness == 0 ? tile : here.first_obstacle, here.thickness + 1});
      }
    });
  }
  return std::nullopt;
}

Obstacle WallFinder::obstacle_of(const Crossing& crossing) const {
  using Kind = Obstacle::Kind;
  const Position at = map_.tile_position(crossing.first_obstacle);
  const int thickness = static_cast<int>(crossing.thickness);
  const auto obstacle = [&](Kind kind, std::string words) { return Obstacle{kind, thickness, at, std::move(words)}; };
  const std::string place = to_string(at);
  const std::vector<Passability>& tiles = reach_graph_.places().regions().passability;
  if (thickness > 0) {
    const std::string width = counted(thickness, "tile");
    if (tiles[crossing.first_obstacle] == passability::water)
      return obstacle(Kind::water,
                      fmt::format("water is in the way and no boat can cross it; it is {} wide at {}", width, place));
    const bool is_rock = map_.tile(at).terrain == Terrain::rock;
    return obstacle(is_rock ? Kind::rock : Kind::scenery,
                    fmt::format("obstacles close the way; the wall is thinnest at {}: {} ({})", place, width,
                                is_rock ? "solid rock" : blocker_at(at)));
  }

  const Position beyond = map_.tile_position(crossing.tile);
  if (is_cut_off_to_the_north(tiles, map_, at, beyond)) {
    const Position door = at.y > beyond.y ? at : beyond;
    const Object& building = reach_graph_.view().derived<TileGrid>().entrances_at(door).back();
    return {Kind::north_side, 0, door,
            fmt::format("the only way is over {} at {}, which cannot be entered or left on its north side",
                        reach_graph_.view().name(building), to_string(door))};
  }
  const bool starts_on_water = map_.tile(at).terrain == Terrain::water;
  const bool ends_on_water = map_.tile(beyond).terrain == Terrain::water;
  if (ends_on_water && reach_graph_.places().at(at).is_empty_boat()) {
    return obstacle(Kind::water, fmt::format("{} at {} is empty and in the way of other boats",
                                             reach_graph_.view().name(*reach_graph_.places().at(at).object), place));
  }
  if (starts_on_water && ends_on_water) return obstacle(Kind::water, "the water is too narrow for a boat at " + place);
  if (starts_on_water) return obstacle(Kind::water, "there is no boat for the water at " + place);
  if (ends_on_water) return obstacle(Kind::water, "no boat can land at " + place);
  return obstacle(Kind::other, fmt::format("a hero can pass {} in one direction only", place));
}

std::string WallFinder::blocker_at(Position at) const {
  const Object* cover = reach_graph_.places().at(at).object;
  for (const Object& object : map_.objects) {
    const int column = at.x - object.anchor.x + 7;
    const int row = at.y - object.anchor.y + 5;
    if (object.anchor.z != at.z || column < 0 || column > 7 || row < 0 || row > 5) continue;
    const ObjectTemplate& kind = map_.template_of(object);
    if (((kind.passable[row] | kind.entrances[row]) >> column & 1) == 0) cover = &object;
  }
  return cover != nullptr ? reach_graph_.view().name(*cover) : "water";
}

}  // namespace h3m::detail
