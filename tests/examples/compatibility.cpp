#include "examples/example.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m::test {
namespace {

EXAMPLE(content_needs_newer_edition, "The map is saved in the format of HotA.",
        "The map is saved in the format of SoD.") {
  return for_target(Engine::sod, two_player_map(repaired ? editions::sod : editions::hota(3)));
}

EXAMPLE(editor_unsafe_value, "A timed event repeats every 8 days, which the editor does not offer.",
        "It repeats every 7 days.") {
  const std::uint16_t days = repaired ? 7 : 8;
  return two_player_map().edit(
      [&](Map& map) { map.events = {{.name = "Tax", .message = "Tax day!", .repeat_days = days}}; });
}

EXAMPLE(file_name_unportable, "The file name has a question mark.", "The question mark is removed.") {
  return {write_map(two_player_map()), repaired ? "who wins.h3m" : "who wins?.h3m"};
}

EXAMPLE(vcmi_feature_ignored, "A HotA map limits battles to 64 rounds.", "The limit is switched off.") {
  Map map = two_player_map(editions::hota(9));
  if (!repaired) map.header.hota.round_limit = 64;
  return for_target(Engine::vcmi, map);
}

}  // namespace
}  // namespace h3m::test
