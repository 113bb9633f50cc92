#include "h3m/lint/finding.hpp"

#include "h3m/lint/fix.hpp"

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

void apply_fixes(Map& map, std::span<const Finding> findings) {
  for (const Finding& finding : findings) {
    if (finding.fix.change) finding.fix.change(map);
  }
  std::vector<bool> removed(map.objects.size());
  for (const Finding& finding : findings) {
    if (finding.fix.object_to_remove) removed.at(*finding.fix.object_to_remove) = true;
  }
  std::vector<Object> kept;
  kept.reserve(removed.size());
  for (std::size_t index = 0; index < removed.size(); ++index) {
    if (!removed[index]) kept.push_back(std::move(map.objects.at(index)));
  }
  map.objects = std::move(kept);
}

}  // namespace h3m::lint
