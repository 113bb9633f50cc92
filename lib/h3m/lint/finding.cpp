#include "h3m/lint/finding.hpp"

namespace h3m::lint {

std::string_view to_string(Severity severity) {
  constexpr std::string_view words[] = {"note", "warning", "error"};
  return words[static_cast<int>(severity)];
}

std::optional<Severity> parse_severity(std::string_view word) {
  for (const Severity severity : {Severity::note, Severity::warning, Severity::error}) {
    if (to_string(severity) == word) return severity;
  }
  return std::nullopt;
}

}  // namespace h3m::lint
