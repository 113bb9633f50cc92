#include "h3m/lint/detail/reporters/finding_output.hpp"

#include "h3m/detail/scanning.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::lint::detail {

std::vector<std::span<const Finding>> groups_of(std::span<const Finding> findings) {
  std::vector<std::span<const Finding>> groups;
  while (!findings.empty()) {
    std::size_t length = 1;
    while (length < findings.size() && findings[length].rule == findings[0].rule &&
           findings[length].severity == findings[0].severity)
      ++length;
    groups.push_back(findings.first(length));
    findings = findings.subspan(length);
  }
  return groups;
}

std::string place_of(const Finding& finding) {
  return finding.position ? finding.path + ' ' + to_string(*finding.position) : finding.path;
}

std::string without_dot_folders(std::string_view path) {
  std::string clean(path.substr(0, path.find_first_not_of('/')));
  while (!path.empty()) {
    const std::string_view name = take_until(path, '/');
    if (!name.empty() && name != ".") clean.append(name).append(path.empty() ? "" : "/");
  }
  return clean.empty() ? "." : clean;
}

std::string full_text_of(const Finding& finding) {
  std::string text = printable(place_of(finding) + ": " + finding.message);
  for (const std::string& line : finding.details) text += '\n' + printable(line);
  return text;
}

void write_finding_fields(JsonWriter& json, const Finding& finding) {
  json.field("rule", finding.rule).field("severity", to_string(finding.severity)).field("message", finding.message);
  if (finding.position) json.field("position", *finding.position);
  if (!finding.subject.empty()) json.field("subject", finding.subject);
  if (!finding.key.empty()) json.field("key", finding.key);
}

std::string coloured_severity(Severity severity, bool color) {
  constexpr Style styles[] = {Style::cyan, Style::yellow, Style::red};
  return styled(to_string(severity), styles[static_cast<int>(severity)], color);
}

}  // namespace h3m::lint::detail
