#include "h3m/format/detail/json_notation.hpp"

#include <fmt/format.h>

#include "h3m/detail/scanning.hpp"
#include "h3m/error.hpp"
#include "h3m/names/names.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::detail {
namespace {

/// Terrain ids mean the same in every edition that has them.
constexpr Edition tile_edition = editions::hota(newest_hota_sub_version);

struct TileLayer {
  Vocabulary vocabulary;
  std::string_view suffix;
  int mirror_shift;
};

constexpr TileLayer terrain_layer{Vocabulary::terrain, "", 0};
constexpr TileLayer river_layer{Vocabulary::river, "-river", 2};
constexpr TileLayer road_layer{Vocabulary::road, "-road", 4};

void append_layer(std::string& text, const TileLayer& layer, int id, int frame, int flags) {
  const int mirrors = flags >> layer.mirror_shift & 3;
  if (!layer.suffix.empty()) {
    if (id == 0 && frame == 0 && mirrors == 0) return;
    text += '+';
  }
  const std::string_view name = known_name(layer.vocabulary, id, tile_edition);
  text += name.empty() ? std::to_string(id) : ascii_lower(name);
  text.append(layer.suffix).append(":").append(std::to_string(frame));
  if ((mirrors & 1) != 0) text += 'h';
  if ((mirrors & 2) != 0) text += 'v';
}

bool take_suffix(std::string_view& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text.remove_suffix(suffix.size());
  return true;
}

template <class Id>
bool parse_layer(std::string_view part, const TileLayer& layer, Id& id, std::uint8_t& frame, std::uint8_t& flags) {
  std::string_view name = take_until(part, ':');
  if (!take_suffix(name, layer.suffix)) return false;
  const int mirrors = (take_suffix(part, "v") ? 2 : 0);
  const int both_mirrors = mirrors | (take_suffix(part, "h") ? 1 : 0);
  std::optional<std::int32_t> found = find_id(layer.vocabulary, name, tile_edition);
  if (!found) found = parse_number<std::uint8_t>(name);
  const std::optional<std::uint8_t> number = parse_number<std::uint8_t>(part);
  if (!found || !number) return false;
  id = static_cast<Id>(*found);
  frame = *number;
  flags |= static_cast<std::uint8_t>(both_mirrors << layer.mirror_shift);
  return true;
}

std::optional<Tile> parse_tile(std::string_view word) {
  Tile tile{};
  if (!parse_layer(take_until(word, '+'), terrain_layer, tile.terrain, tile.terrain_frame, tile.flags))
    return std::nullopt;
  while (!word.empty()) {
    const std::string_view part = take_until(word, '+');
    if (part == "coast" || part == "winds") {
      tile.flags |= part == "coast" ? Tile::coast : Tile::favourable_winds;
    } else if (!parse_layer(part, river_layer, tile.river, tile.river_frame, tile.flags) &&
               !parse_layer(part, road_layer, tile.road, tile.road_frame, tile.flags)) {
      return std::nullopt;
    }
  }
  return tile;
}

}  // namespace

std::string to_hex(ByteView bytes) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text;
  text.reserve(2 * bytes.size());
  for (const std::uint8_t byte : bytes) text.append({digits[byte >> 4], digits[byte & 15]});
  return text;
}

std::optional<Bytes> from_hex(std::string_view text) {
  Bytes bytes;
  while (!text.empty()) {
    if (text.front() == ' ') {
      text.remove_prefix(1);
      continue;
    }
    const std::optional<std::uint8_t> byte =
        text.size() >= 2 ? parse_number<std::uint8_t>(text.substr(0, 2), 16) : std::nullopt;
    if (!byte) return std::nullopt;
    bytes.push_back(*byte);
    text.remove_prefix(2);
  }
  return bytes;
}

std::string tiles_to_text(std::span<const Tile> row) {
  std::string text;
  for (const Tile& tile : row) {
    if (!text.empty()) text += ' ';
    append_layer(text, terrain_layer, static_cast<int>(tile.terrain), tile.terrain_frame, tile.flags);
    append_layer(text, river_layer, static_cast<int>(tile.river), tile.river_frame, tile.flags);
    append_layer(text, road_layer, static_cast<int>(tile.road), tile.road_frame, tile.flags);
    if ((tile.flags & Tile::coast) != 0) text += "+coast";
    if ((tile.flags & Tile::favourable_winds) != 0) text += "+winds";
  }
  return text;
}

void tiles_from_text(std::string_view text, std::span<Tile> row) {
  std::size_t count = 0;
  while (!text.empty()) {
    const std::string_view word = take_until(text, ' ');
    if (word.empty()) continue;
    const std::optional<Tile> tile = parse_tile(word);
    if (!tile) {
      throw Error(Fault::bad_value,
                  fmt::format("expected a tile such as \"grass:49h+dirt-road:2+coast\" at x = {}, found \"{}\"", count,
                              printable(word.substr(0, 60))));
    }
    if (count < row.size()) row[count] = *tile;
    ++count;
  }
  if (count != row.size()) throw Error(Fault::bad_value, fmt::format("expected {} tiles, found {}", row.size(), count));
}

}  // namespace h3m::detail
