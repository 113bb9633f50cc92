#include <algorithm>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

void check_sprite_name(const MapView& map, Report& report, const ObjectTemplate& kind) {
  constexpr std::size_t longest_plausible = 64;  // The game's archives hold names of 15 bytes at most.
  // Some tools pad the name with zeros.
  const std::string_view name = std::string_view(kind.sprite).substr(0, kind.sprite.find_last_not_of('\0') + 1);
  const bool is_long = name.size() > longest_plausible;
  if (!is_long && std::ranges::none_of(name, [](char byte) { return static_cast<unsigned char>(byte) < ' '; })) return;
  const std::string owner = name_of(kind, map.edition());
  if (is_long) {
    report
        .add("The sprite name of {} has {} bytes; such a long name can make the game run code from the map", owner,
             kind.sprite.size())
        .key(owner)
        .cause();
  } else {
    report.add("The sprite name of {} contains a control character", owner).key(owner).severity(Severity::note);
  }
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
        "A very long sprite name can make the original game run code from the map. The rule reports such names, and "
        "Windows programs inside the map. It cannot prove that a map is safe. A short sprite name with control "
        "characters is a note.",
    .advice = "Do not open the map in the game unless you trust its author.",
    .check = [](const MapView& map, Report& report) {
      for (const ObjectTemplate& kind : map.map().templates) check_sprite_name(map, report, kind);
      if (const std::string_view part = part_with_program(map.map()); !part.empty()) {
        report.add("There is a Windows program in {}; the map may run it on the player's computer", part)
            .key("program");
      }
    }};

}  // namespace h3m::lint::rules
