#include <algorithm>

#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule trailing_data{
    .id = "trailing-data",
    .severity = Severity::note,
    .summary = "The map does not end with the usual 124 zero bytes.",
    .explanation =
        "The game ignores these bytes. A lot of data there can mean that the last timed events are lost. Maps of the "
        "HD Edition do not have the zeros.",
    .advice = "Check that the last timed events are there, then save the map again in the editor.",
    .check = [](const MapView& map, Report& report) {
      const Bytes& tail = map.map().tail;
      const bool is_zero = std::all_of(tail.begin(), tail.end(), [](std::uint8_t byte) { return byte == 0; });
      if ((is_zero && tail.size() == usual_tail_size) || usual_engine(map.map()) == Engine::hd) return;
      report.add("The map should end with 124 zero bytes, but it has {}",
                 tail.empty()
                     ? "none"
                     : counted(std::ssize(tail), is_zero ? "zero byte" : "byte") + (is_zero ? "" : " of other data"));
    }};

}  // namespace h3m::lint::rules
