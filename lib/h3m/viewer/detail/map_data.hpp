#pragma once

#include <memory>

#include "h3m/model/map.hpp"
#include "h3m/text/decoder.hpp"
#include "h3m/viewer/detail/data_block.hpp"
#include "h3m/viewer/detail/sprite_library.hpp"

namespace h3m::viewer {

/// All that the page needs to draw one map.
struct MapData {
  DataBlock block;  ///< The `MapData` of page/data.d.ts.
  Sprites sprites;
};

/// Without a library, the page draws a schematic map. Null for a map without tiles.
std::shared_ptr<const MapData> map_data(const Map& stored, const TextDecoder& text, SpriteLibrary* library);

}  // namespace h3m::viewer
