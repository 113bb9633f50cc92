#include "h3m/text/detail/markup.hpp"

namespace h3m {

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
  return highlighted ? "a { without a }, so the rest of the text is highlighted" : "";
}

}  // namespace h3m
