#include <algorithm>

#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/markup.hpp"
#include "text/detail/placed_texts.hpp"

namespace h3m::lint::rules {
namespace {

bool may_be_markup(char byte) { return byte == '{' || byte == '}' || static_cast<unsigned char>(byte) < ' '; }

}  // namespace

extern const Rule text_markup_broken{
    .id = "text-markup-broken",
    .severity = Severity::note,
    .summary = "A text has a highlight that is not closed, or a control character.",
    .explanation =
        "The game shows the text between { and } in gold, so a missing } colours the rest. A NUL byte ends a text "
        "early. Other control characters show as boxes. A line break in the map's name breaks the scenario list.",
    .advice = "Add the missing brace, or delete the character.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedText& text : map.derived<PlacedTexts>().all) {
        if (std::none_of(text.bytes.begin(), text.bytes.end(), may_be_markup)) continue;
        // The second byte of a double-byte character can look like a brace, so only the decoded text will do.
        const std::string_view problem =
            markup_problem(map.text(text.bytes), text.bytes.data() == map.header().name.data());
        if (!problem.empty()) text.locate(report.add("{} has {}", text.name(map), problem));
      }
    }};

}  // namespace h3m::lint::rules
