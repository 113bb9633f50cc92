#include <algorithm>

#include "h3m/lint/rule.hpp"
#include "text/detail/placed_texts.hpp"

namespace h3m::lint::rules {
namespace {

bool may_be_markup(char byte) { return byte == '{' || byte == '}' || static_cast<unsigned char>(byte) < ' '; }

std::string_view markup_problem(std::string_view text, bool is_one_line) {
  bool highlighted = false;
  for (const char character : text) {
    const bool is_space = character == '\n' || character == '\r' || character == '\t';
    if (character == '\0') return "a NUL byte, at which the game cuts it off";
    if (is_space && is_one_line) return "a tab or a line break, which garbles the scenario list";
    if (!is_space && static_cast<unsigned char>(character) < ' ')
      return "a control character, which the game cannot show";
    if (character == '}' && !highlighted) return "a } without a {, so a highlight is missing";
    if (character == '{' || character == '}') highlighted = character == '{';
  }
  return highlighted ? "a { without a }, so the highlight runs to its end" : "";
}

}  // namespace

extern const Rule text_markup_broken{
    .id = "text-markup-broken",
    .severity = Severity::note,
    .summary = "A text has a highlight that is not closed, or a control character.",
    .explanation =
        "The game draws what stands between { and } in gold, so a missing } colours the rest. A NUL byte ends a text "
        "early, other control characters show as boxes, and a line break in the map's name garbles the scenario list.",
    .advice = "Add the missing brace, or delete the character.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedText& text : map.derived<PlacedTexts>().all) {
        if (std::none_of(text.bytes.begin(), text.bytes.end(), may_be_markup)) continue;
        // The second byte of a double-byte character can look like a brace, so only the decoded text will do.
        const std::string_view problem =
            markup_problem(map.text(text.bytes), text.bytes.data() == map.header().name.data());
        if (!problem.empty()) report.add("{} has {}", text.name(map), problem).about(text.site.object);
      }
    }};

}  // namespace h3m::lint::rules
