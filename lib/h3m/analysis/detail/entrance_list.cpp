#include "h3m/analysis/detail/entrance_list.hpp"

#include <cstdint>

#include "h3m/analysis/detail/tile_planes.hpp"

namespace h3m::detail {

EntranceList::EntranceList(const MapView& view) {
  const Map& map = view.map();
  // The templates themselves are too large to stay in the cache.
  std::vector<std::uint64_t> masks;
  masks.reserve(map.templates.size());
  for (const ObjectTemplate& kind : map.templates) masks.push_back(bits_of(kind.entrances));
  const std::uint32_t size = map.header.size;
  const auto levels = static_cast<std::uint32_t>(map.levels());
  all.reserve(view.features().size() * 9 / 8);
  for (const Object& object : view.features()) {
    const Object* town = view.town_visited_by(object);
    const Object& shown = town != nullptr ? *town : object;
    for_each_bit(masks[shown.template_index], [&](std::uint32_t bit) {
      // What lies left of the map or above it wraps round to a large number.
      const std::uint32_t x = shown.anchor.x + bit % 8 - 7;
      const std::uint32_t y = shown.anchor.y + bit / 8 - 5;
      const auto z = static_cast<std::uint32_t>(shown.anchor.z);
      if (x < size && y < size && z < levels)
        all.emplace_back() = {(z * size + y) * size + x, static_cast<std::uint32_t>(view.index_of(object))};
    });
  }
}

}  // namespace h3m::detail
