#include <algorithm>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool is_no_file_name(std::string_view sprite) {
  constexpr std::size_t longest_plausible = 64;  // The game's archives hold names of 15 bytes at most.
  const auto is_control = [](char byte) { return static_cast<unsigned char>(byte) < ' '; };
  return sprite.size() > longest_plausible || std::any_of(sprite.begin(), sprite.end(), is_control);
}

/// A program begins with "MZ", and 60 bytes on says where its "PE" header is.
bool holds_program(std::string_view data) {
  constexpr std::size_t pointer_offset = 60;
  constexpr std::string_view signature("PE\0\0", 4);
  for (std::size_t start = data.find("MZ"); start != std::string_view::npos; start = data.find("MZ", start + 1)) {
    const std::string_view rest = data.substr(start);
    if (rest.size() < pointer_offset + 4) break;
    const std::size_t header = load_little_endian(&as_bytes(rest)[pointer_offset]);
    if (header < rest.size() && rest.substr(header).starts_with(signature)) return true;
  }
  return false;
}

std::string_view part_with_program(const Map& map) {
  if (holds_program(as_chars(map.tail))) return "the data after the map";
  if (holds_program({reinterpret_cast<const char*>(map.tiles.data()), map.tiles.size() * sizeof(Tile)}))
    return "the terrain";
  for (const GzipLayer& layer : map.container) {
    if (holds_program(as_chars(layer.stray))) return "the end of the file";
  }
  const std::vector<std::string_view> texts = texts_of(map);
  return std::any_of(texts.begin(), texts.end(), holds_program) ? "a text of the map" : "";
}

}  // namespace

extern const Rule embedded_executable{
    .id = "embedded-executable",
    .severity = Severity::error,
    .summary = "The map seems to carry program code.",
    .explanation =
        "An overlong sprite name overflows a buffer in the original game, which lets a map run any code on the "
        "player's computer while it looks normal in the editor. The rule reports such names, and Windows programs "
        "inside texts, the terrain or the end of the file. It is a heuristic: silence does not prove a map safe.",
    .advice = "Do not open the map in the game unless you trust whoever made it.",
    .check = [](const MapView& map, Report& report) {
      for (const ObjectTemplate& kind : map.map().templates) {
        if (is_no_file_name(kind.sprite)) {
          report.add(
              "The sprite name of {} is {} bytes that are no file name; such names make the game run code from the map",
              name_of(kind, map.edition()), kind.sprite.size());
        }
      }
      if (const std::string_view part = part_with_program(map.map()); !part.empty()) {
        report.add("There is a Windows program in {}; the map may run it on the player's computer", part);
      }
    }};

}  // namespace h3m::lint::rules
