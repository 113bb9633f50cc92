#include "h3m/analysis/reach/detail/ground/walls.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "h3m/analysis/tile_grid.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

/// In tiles looked at. It is enough for some hundred areas on a real map.
constexpr std::int64_t wall_search_work = 4'000'000;

bool is_cut_off_to_the_north(const std::vector<Footing>& tiles, const Map& map, Position one, Position other) {
  return one.y != other.y && (tiles[map.tile_index(one.y > other.y ? one : other)] & footing::closed_to_the_north) != 0;
}

}  // namespace

WallFinder::WallFinder(const World& world) : world_(world), map_(world.view().map()), work_left_(wall_search_work) {}

std::string WallFinder::describe(const PlaceTest& inside, const PlaceTest& outside) {
  if (work_left_ <= 0) return "terrain or scenery closes the way";
  work_left_ -= static_cast<std::int64_t>(map_.tiles.size() / 4 + map_.objects.size());
  const std::optional<Crossing> crossing = thinnest(sides_of_tiles(inside, outside));
  if (crossing) return in_words(*crossing);
  return map_.levels() == 2 ? "no gate or monolith that can be reached connects the two levels"
                            : "there is no other ground on the map";
}

std::vector<WallFinder::Side> WallFinder::sides_of_tiles(const PlaceTest& inside, const PlaceTest& outside) const {
  std::vector<Side> of_regions;
  for (const Place& place : world_.places().all())
    of_regions.push_back(inside(place) ? Side::inside : (outside(place) ? Side::outside : Side::neither));
  // Most open tiles are outside, so only the other runs need painting.
  const Regions& regions = world_.places().regions();
  std::vector<Side> sides(map_.tiles.size());
  std::transform(regions.footing.begin(), regions.footing.end(), sides.begin(),
                 [](Footing tile) { return tile != 0 ? Side::outside : Side::neither; });
  for (const Run& run : regions.runs) {
    if (of_regions[run.region] != Side::outside)
      std::fill_n(sides.begin() + run.first_tile, run.end_x - run.x, of_regions[run.region]);
  }
  return sides;
}

/// A breadth-first search in which only obstacles count as distance.
std::optional<WallFinder::Crossing> WallFinder::thinnest(const std::vector<Side>& sides) {
  const Regions& regions = world_.places().regions();
  std::vector<bool> seen(sides.size());
  std::deque<Crossing> queue;
  for (const Run& run : regions.runs) {
    if (sides[run.first_tile] != Side::inside) continue;
    for (std::uint32_t tile = run.first_tile; tile < run.first_tile + run.end_x - run.x; ++tile)
      queue.push_back({tile, tile, 0});
  }
  for (; !queue.empty(); --work_left_) {
    const Crossing here = queue.front();
    queue.pop_front();
    if (sides[here.tile] == Side::outside) return here;
    const Position at = map_.tile_position(here.tile);
    for_each_neighbour(map_, at, [&](Position beside) {
      const auto tile = static_cast<std::uint32_t>(map_.tile_index(beside));
      if (sides[tile] == Side::inside || seen[tile]) return;
      if (is_cut_off_to_the_north(regions.footing, map_, at, beside)) {
        const bool same_medium = (regions.footing[here.tile] & regions.footing[tile] & footing::medium) != 0;
        if (same_medium && sides[here.tile] == Side::inside && sides[tile] == Side::outside)
          queue.push_front({tile, here.tile, 0});
        return;
      }
      seen[tile] = true;
      const bool is_open = (regions.footing[tile] & (footing::land | footing::threshold)) == footing::land;
      if (is_open || sides[tile] == Side::outside) {
        queue.push_front({tile, here.thickness == 0 ? here.tile : here.first_obstacle, here.thickness});
      } else {
        queue.push_back({tile, here.thickness == 0 ? tile : here.first_obstacle, here.thickness + 1});
      }
    });
  }
  return std::nullopt;
}

std::string WallFinder::in_words(const Crossing& crossing) const {
  const Position at = map_.tile_position(crossing.first_obstacle);
  const bool starts_wet = map_.tile(at).terrain == Terrain::water;
  const bool ends_wet = map_.tiles[crossing.tile].terrain == Terrain::water;
  if (crossing.thickness == 0) {
    const Position beyond = map_.tile_position(crossing.tile);
    if (is_cut_off_to_the_north(world_.places().regions().footing, map_, at, beyond)) {
      const Position door = at.y > beyond.y ? at : beyond;
      const Object& building = world_.view().derived<TileGrid>().entrances_at(door).back();
      return fmt::format("the only way is over {} at {}, which cannot be entered or left on its north side",
                         world_.view().name(building), to_string(door));
    }
    if (ends_wet && world_.places().at(at).passage == Passage::boat)
      return fmt::format("the empty boat at {} is in the way of other boats", to_string(at));
    if (starts_wet && ends_wet) return fmt::format("the channel at {} is too narrow for a boat", to_string(at));
    if (starts_wet) return fmt::format("there is no boat to cross the shore at {}", to_string(at));
    if (ends_wet) return fmt::format("no boat can land at {}", to_string(at));
    return fmt::format("the way through {} leads in one direction only", to_string(at));
  }
  if (starts_wet && world_.places().regions().footing[crossing.first_obstacle] == footing::water) {
    return fmt::format("water closes the way and no boat gets across; the gap is narrowest at {}: {}", to_string(at),
                       counted(crossing.thickness, "tile"));
  }
  return fmt::format("terrain and scenery close the way; the wall is thinnest at {}: {} ({})", to_string(at),
                     counted(crossing.thickness, "tile"), obstacle_at(at));
}

std::string WallFinder::obstacle_at(Position at) const {
  if (map_.tile(at).terrain == Terrain::rock) return "solid rock";
  const Object* cover = world_.places().at(at).object;
  for (const Object& object : map_.objects) {
    const int column = at.x - object.anchor.x + 7;
    const int row = at.y - object.anchor.y + 5;
    if (object.anchor.z != at.z || column < 0 || column > 7 || row < 0 || row > 5) continue;
    const ObjectTemplate& kind = map_.template_of(object);
    if (((kind.passable[row] | kind.entrances[row]) >> column & 1) == 0) cover = &object;
  }
  return cover != nullptr ? world_.view().name(*cover) : "water";
}

}  // namespace h3m::detail
