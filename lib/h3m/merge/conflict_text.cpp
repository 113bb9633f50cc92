#include <fmt/format.h>

#include "h3m/analysis/map_view.hpp"
#include "h3m/merge/merge.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::diff {

std::string to_text(std::span<const Conflict> conflicts, bool color) {
  std::string text;
  for (const Conflict& conflict : conflicts) {
    if (conflict.scenario != 0) text += fmt::format("Scenario {}, ", conflict.scenario);
    text += styled(printable(conflict.subject), Style::bold, color);
    if (conflict.position) text += " " + to_string(*conflict.position);
    text += fmt::format(": {}\n", printable(conflict.problem));
    if (conflict.ours.empty() && conflict.theirs.empty()) continue;
    text += fmt::format("    ours:   {}\n    theirs: {}\n", printable(conflict.ours), printable(conflict.theirs));
  }
  return text;
}

}  // namespace h3m::diff
