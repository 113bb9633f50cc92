#include <algorithm>

#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule trailing_data{
    .id = "trailing-data",
    .severity = Severity::note,
    .worst = Severity::warning,
    .summary = "The map does not end with the usual 124 zero bytes.",
    .explanation =
        "The game ignores what follows the timed events, and map generators often write less. More than 124 bytes with "
        "data in them are a warning: a count before them is probably too low, so that events are lost. Maps of the HD "
        "Edition have no padding.",
    .advice = "Check that the last timed events are there, then save the map again in the editor.",
    .check = [](const MapView& map, Report& report) {
      const Bytes& tail = map.map().tail;
      const bool is_zero = std::all_of(tail.begin(), tail.end(), [](std::uint8_t byte) { return byte == 0; });
      if ((is_zero && tail.size() == usual_tail_size) || usual_engine(map.map()) == Engine::hd) return;
      report.add("The map ends with {}{} where the editor writes 124 zeros; the game ignores them",
                 counted(std::ssize(tail), is_zero ? "zero byte" : "byte"), is_zero ? "" : " of data");
      if (!is_zero && tail.size() > usual_tail_size) report.severity(Severity::warning);
    }};

}  // namespace h3m::lint::rules
