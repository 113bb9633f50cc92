#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "h3m/model/map.hpp"

/// The two small notations inside the strings of a dump: bytes in hexadecimal, and rows of tiles.
namespace h3m::detail {

std::string to_hex(ByteView bytes);

/// Spaces are allowed between bytes. Nothing if the text is not hexadecimal.
std::optional<Bytes> from_hex(std::string_view text);

/// A word for each tile, such as `grass:49h+clear-river:3v+dirt-road:2+coast+winds`. The numbers are frames; `h` and
/// `v` mirror one.
std::string tiles_to_text(std::span<const Tile> row);

/// Throws an Error that quotes the wrong word.
void tiles_from_text(std::string_view text, std::span<Tile> row);

}  // namespace h3m::detail
