#include "h3m/analysis/detail/summary_facts.hpp"

#include <fmt/format.h>

#include <cstdint>

#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {

std::vector<Fact> facts_of(const MapSummary& map, Edition edition) {
  const auto count = [](std::size_t number, std::string_view noun, std::string_view plural = {}) {
    return counted(number, noun, plural);
  };
  return {
      {"Name", map.name, true},
      {"Format", name_of(edition)},
      {"Needs", fmt::format("{}, because {}", map.needs, map.needs_reason)},
      {"Size", fmt::format("{0} x {0}{1}", map.size, map.levels > 1 ? ", with underground" : "")},
      {"Players", fmt::format("{} ({} can be human){}", map.players, map.humans,
                              map.teams < map.players ? " in " + counted(map.teams, "team") : "")},
      {"Rules", fmt::format("{} difficulty; victory: {}; loss: {}", map.difficulty, map.victory, map.loss)},
      {"Holds", fmt::format("{}: {}, {}, {}; {}, {}", count(map.objects, "object"), count(map.towns, "town"),
                            count(map.heroes, "hero", "heroes"), count(map.monsters, "monster"),
                            count(map.timed_events, "timed event"), count(map.rumors, "rumor"))},
      {"Text", map.encoding_confidence < 0.9
                   ? fmt::format("{} (a guess, {:.0f}% sure)", map.encoding, 100 * map.encoding_confidence)
                   : map.encoding},
  };
}

}  // namespace h3m::detail
