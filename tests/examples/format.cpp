#include <algorithm>
#include "examples/example.hpp"
#include "h3m/format/gzip.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m::test {
namespace {

/// A file whose data is cut short by that many bytes before it is compressed.
Bytes file_without_last(const Map& map, std::size_t bytes) {
  Bytes data = write_map_data(map);
  data.resize(data.size() - bytes);
  return pack(data, Container(1));
}

EXAMPLE(container_damaged, "The download of the file stopped early.", "The file is downloaded again.") {
  Bytes file = write_map(without_compression(two_player_map()));
  if (!repaired) file.resize(4000);
  return file;
}

EXAMPLE(container_unusual, "The map was unpacked with an archive program and saved like that.",
        "The map is compressed again, for example by `--fix`.") {
  return repaired ? write_map(two_player_map()) : write_map_data(two_player_map());
}

EXAMPLE(data_malformed, "A script of a HotA map has a step of kind 99, which does not exist.",
        "The map is restored from a backup.") {
  const auto data_with = [](ActionType step) {
    Map map = two_player_map(editions::hota(9));
    map.header.hota.scripts.enable().scripts[0] = {{.id = 7, .block = {.actions = {{.type = step, .number = 7}}}}};
    return write_map_data(map);
  };
  Bytes data = data_with(ActionType::finish);
  const Bytes other = data_with(ActionType::run_script);
  if (!repaired) *std::mismatch(data.begin(), data.end(), other.begin()).first = 99;
  return pack(data, Container(1));
}

EXAMPLE(data_truncated, "A tool stopped writing in the middle of the last timed event.",
        "The map is restored from a backup.") {
  const Map map =
      two_player_map().edit([](Map& draft) { draft.events = {{.name = "Welcome", .message = "Good luck!"}}; });
  return file_without_last(map, repaired ? 0 : usual_tail_size + 30);
}

EXAMPLE(embedded_executable, "The text of a sign holds the start of a Windows program.", "The sign has a plain text.") {
  std::string program = "MZ" + std::string(70, '\0');
  program[60] = 64;  // Where the second header is.
  program.replace(64, 2, "PE");
  return two_player_map().with(sign(repaired ? "North road" : program), {9, 9});
}

EXAMPLE(file_unreadable, "The user may not read the file.", "The file has the permission to be read.") {
  if (repaired) return two_player_map();
  return std::vector<InputFile>{{.path = "map.h3m", .error = Error("cannot open it: Permission denied")}};
}

EXAMPLE(format_unknown, "A web site sent its error page, and the browser saved it as map.h3m.",
        "The real map is downloaded.") {
  if (repaired) return two_player_map();
  const std::string_view page = "<!DOCTYPE html><html><body>Not found</body></html>";
  return Bytes(page.begin(), page.end());
}

EXAMPLE(id_out_of_range, "A garrison of a SoD map holds Corsairs, which only HotA has.", "It holds Pikemen.") {
  constexpr CreatureId corsair{158};
  const auto fill = [&](Garrison& body) { body.army[0] = {repaired ? pikeman : corsair, 20}; };
  return two_player_map().with(piece(ObjectClass::garrison).set<Garrison>(fill), {9, 9});
}

EXAMPLE(map_size_unsupported, "A SoD map is 180 tiles wide.", "It is 144 tiles wide.") {
  return MapBuilder(editions::sod, repaired ? 144 : 180)
      .with_player(Player::red, red_gate)
      .with_player(Player::blue, blue_gate);
}

EXAMPLE(noncanonical_bytes, "A tool stored 77 for a monster's box \"never flees\".", "The box is stored as 1.") {
  const auto tick = [&](Monster& body) { body.never_flees.byte = repaired ? 1 : 77; };
  return two_player_map().with(monster(hydra).set<Monster>(tick), {9, 9});
}

EXAMPLE(object_class_unknown, "A SoD map has a Beholders' Sanctuary, a creature bank of HotA.",
        "A Cyclops Stockpile stands there.") {
  return two_player_map().with(piece(ObjectClass::creature_bank, repaired ? 0 : 21), {9, 9});
}

EXAMPLE(template_invalid, "A well has lost the name of its picture.",
        "The well is placed again from the editor's palette.") {
  return two_player_map().with(piece(ObjectClass::magic_well).drawn_as(repaired ? "AVXwelr0.def" : ""), {9, 9});
}

EXAMPLE(trailing_data, "A map generator left out the zeros at the end of the map.",
        "The map is saved again in the editor.") {
  return file_without_last(two_player_map(), repaired ? 0 : usual_tail_size);
}

}  // namespace
}  // namespace h3m::test
