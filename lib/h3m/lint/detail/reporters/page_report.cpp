#include "h3m/lint/detail/reporters/page_report.hpp"

#include <fmt/format.h>

#include <array>

#include "h3m/source/detail/location.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::lint::detail {
namespace {

/// The name of the file is a pattern that matches wherever the configuration is.
std::string suppression_of(const Finding& finding) {
  const std::string_view path = finding.path;
  const std::size_t slash = path.substr(0, path.find(inside)).find_last_of("/\\");
  std::string lines = fmt::format("[[suppress]]\nrule = {}\nmap = {}\n", json_quoted(finding.rule),
                                  json_quoted(slash == std::string_view::npos ? path : path.substr(slash + 1)));
  if (const auto& at = finding.position) lines += fmt::format("position = [{}, {}, {}]\n", at->x, at->y, at->z);
  return lines + "reason = \"This is meant.\"\n";
}

}  // namespace

viewer::Item page_item(const Finding& finding) {
  static constexpr std::array roles{"barrier", "key", "wall", "other"};
  viewer::Item item{.mark = to_string(finding.severity),
                    .kind = to_string(finding.severity),
                    .topic = finding.rule,
                    .line = {{"plain", printable(finding.message)}},
                    .suppression = suppression_of(finding)};
  if (finding.position) {
    item.places.push_back(*finding.position);
    item.line.insert(item.line.begin(), {"faint", to_string(*finding.position) + " "});
  }
  for (const std::string& line : finding.details) item.details.push_back({{"faint", printable(line)}});
  for (const RelatedPlace& place : finding.related)
    item.related.push_back({roles.at(static_cast<std::size_t>(place.role)), place.position, place.label});
  for (const auto& [first, length] : finding.sealed_area)
    item.area.insert(item.area.end(), {first.x, first.y, first.z, length});
  return item;
}

viewer::Entry page_entry(const LoadedMap& loaded) {
  const Map& map = loaded.map;
  return {.name = loaded.text(map.header.name), .edition = name_of(map.edition), .size = map.size()};
}

PageReport::PageReport(const RuleSet& rules) {
  for (const Severity severity : {Severity::error, Severity::warning, Severity::note})
    report.kinds.push_back(to_string(severity));
  for (const Rule& rule : rules.all()) report.topics.push_back({rule.id, rule.summary, rule.explanation, rule.advice});
}

std::optional<std::size_t> PageReport::add(const Result& result) {
  if (!result.is_map && result.findings.empty()) return std::nullopt;
  // Findings on file names come after all maps.
  const auto [known, is_new] = index_by_path_.try_emplace(result.path, report.entries.size());
  if (!is_new && result.is_map) return std::nullopt;
  if (is_new) report.entries.push_back(result.page_entry ? *result.page_entry : viewer::Entry());
  viewer::Entry& entry = report.entries[known->second];
  entry.path = result.path;
  if (result.unreadable) entry.error = *result.unreadable;
  for (const Finding& finding : result.findings) entry.items.push_back(page_item(finding));
  return known->second;
}

}  // namespace h3m::lint::detail
