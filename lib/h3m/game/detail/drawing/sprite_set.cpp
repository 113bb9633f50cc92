#include "h3m/game/detail/drawing/sprite_set.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "h3m/detail/scanning.hpp"
#include "h3m/error.hpp"
#include "h3m/game/detail/def_frame.hpp"
#include "h3m/game/pcx.hpp"
#include "h3m/picture/minimap.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {
namespace {

constexpr std::array terrain_sprites{"dirttl", "sandtl", "grastl", "snowtl", "swmptl",
                                     "rougtl", "subbtl", "lavatl", "watrtl", "rocktl"};
constexpr std::array river_sprites{"", "clrrvr", "icyrvr", "mudrvr", "lavrvr"};
constexpr std::array road_sprites{"", "dirtrd", "gravrd", "cobbrd"};

bool is_near(Rgba one, Rgba other) {
  constexpr int tolerance = 3;
  return std::abs(one.red - other.red) <= tolerance && std::abs(one.green - other.green) <= tolerance &&
         std::abs(one.blue - other.blue) <= tolerance;
}

/// Entries 1 to 7 are special only if they hold a marker colour. Many sprites of HotA keep real colours there, and a
/// few use markers of their own.
Palette with_markers_replaced(Palette palette) {
  struct Marker {
    std::size_t entry;
    Rgba stored;
    Rgba drawn;
  };
  constexpr Rgba light{0, 0, 0, 64};
  constexpr Rgba dark{0, 0, 0, 128};
  constexpr Marker markers[] = {{1, {255, 150, 255}, light},
                                {1, {255, 0, 0}, light},
                                {1, {128, 0, 0}, light},
                                {2, {255, 100, 255}, {0, 0, 0, 96}},
                                {3, {255, 50, 255}, {0, 0, 0, 32}},
                                {4, {255, 0, 255}, dark},
                                {4, {255, 0, 0}, dark},
                                {4, {128, 0, 0}, dark},
                                {5, {255, 255, 0}, owner_pixel},
                                {5, {0, 255, 0}, owner_pixel},
                                {5, {255, 0, 0}, owner_pixel},
                                {6, {180, 0, 255}, dark},
                                {7, {0, 255, 0}, light}};
  palette[0] = transparent;
  for (const Marker& marker : markers) {
    if (is_near(palette[marker.entry], marker.stored)) palette[marker.entry] = marker.drawn;
  }
  return palette;
}

/// The bottom right part, which is what the game shows of a sprite that is too large.
Image cropped(const Image& image, int width, int height) {
  Image part(width, height);
  for (int y = 1; y <= std::min(height, image.height()); ++y) {
    for (int x = 1; x <= std::min(width, image.width()); ++x)
      part.at(width - x, height - y) = image.at(image.width() - x, image.height() - y);
  }
  return part;
}

int in_whole_tiles(int pixels, int most_tiles) {
  return std::min((pixels + tile_pixels - 1) / tile_pixels, most_tiles) * tile_pixels;
}

}  // namespace

const Image* SpriteSet::object(const ObjectTemplate& kind) {
  // The game takes the name as a C string.
  return frame(ascii_lower(before_nul(kind.sprite)), 0, Format::object_def);
}

const Image* SpriteSet::ground(const Tile& tile, GroundLayer layer) {
  const auto from = [&](const auto& names, auto id, std::size_t number, Format format) -> const Image* {
    const auto index = static_cast<std::size_t>(id);
    if (index >= names.size() || *names[index] == '\0') return nullptr;
    return frame(names[index] + std::string(".def"), number, format);
  };
  if (layer == GroundLayer::river) return from(river_sprites, tile.river, tile.river_frame, Format::object_def);
  if (layer == GroundLayer::road) return from(road_sprites, tile.road, tile.road_frame, Format::object_def);
  if (tile.terrain != Terrain::highlands && tile.terrain != Terrain::wasteland)
    return from(terrain_sprites, tile.terrain, tile.terrain_frame, Format::terrain_def);
  const char* const stem = tile.terrain == Terrain::highlands ? "hglnt" : "wstlt";
  return frame(fmt::format("{}{:03}.pcx", stem, tile.terrain_frame), 0, Format::terrain_pcx);
}

Rgba SpriteSet::flag_colour(Player owner) {
  if (!palette_) {
    try {
      palette_ = read_("game.pal").value_or(Bytes());
    } catch (const Error&) {
      palette_.emplace();  // The minimap's colours are as good.
    }
  }
  constexpr std::size_t header_size = 24;
  constexpr std::size_t first_flag = 64;
  const std::size_t at =
      header_size + 4 * (first_flag + std::min(static_cast<std::size_t>(owner), std::size_t{player_count}));
  if (at + 3 > palette_->size()) return player_colour(owner);
  return {(*palette_)[at], (*palette_)[at + 1], (*palette_)[at + 2]};
}

const Image* SpriteSet::frame(const std::string& name, std::size_t number, Format format) {
  const auto [known, is_new] = frames_.try_emplace({name, number});
  std::optional<Image>& picture = known->second;
  if (!is_new) return picture ? &*picture : nullptr;
  try {
    const std::optional<Bytes> file = read_(name);
    if (!file) {
      missing_.try_emplace(name);
      return nullptr;
    }
    Image whole;
    if (format == Format::terrain_pcx) {
      whole = decode_pcx(*file);
    } else {
      const std::vector<DefFrame> frames = read_def_frames(*file);
      if (number >= frames.size()) throw Error(fmt::format("it has no frame {}", number));
      const Palette stored = stored_def_palette(*file);
      whole = decode_def_frame(*file, frames[number],
                               format == Format::terrain_def ? stored : with_markers_replaced(stored));
    }
    picture = cropped(whole, in_whole_tiles(whole.width(), 8), in_whole_tiles(whole.height(), 6));
    return &*picture;
  } catch (const Error& error) {
    missing_.try_emplace(name, error.what());
    return nullptr;
  }
}

}  // namespace h3m::detail
