#include "h3m/catalogue/detail/viewer_data.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>
#include <vector>

#include "h3m/analysis/map_view.hpp"
#include "h3m/catalogue/detail/assets.hpp"
#include "h3m/catalogue/detail/words.hpp"
#include "h3m/index/hashes.hpp"
#include "h3m/lint/detail/loaded_context.hpp"
#include "h3m/lint/detail/reporters/page_report.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/version.hpp"
#include "h3m/viewer/detail/map_data.hpp"
#include "h3m/viewer/detail/report_json.hpp"

namespace h3m::catalogue {
namespace {

auto identity_of(const lint::Finding& finding) {
  return std::tuple(finding.rule, finding.message, finding.position ? to_string(*finding.position) : "");
}

/// The index keeps only the message and the position of a finding. The rules give the rest again.
std::vector<lint::Finding> explained(std::vector<lint::Finding> findings, const lint::RuleSet& rules,
                                     const LoadedMap& loaded) {
  if (findings.empty()) return findings;
  std::vector<lint::detail::PlannedRule> plan = lint::detail::default_plan(rules);
  for (lint::detail::PlannedRule& planned : plan)
    planned.on = std::ranges::count(findings, planned.rule->id, &lint::Finding::rule) > 0;
  const MapView view(loaded.map, loaded.text);
  lint::Result result =
      lint::detail::run_rules(plan, &view, lint::detail::default_context(loaded), findings.back().severity);
  std::multimap<decltype(identity_of(findings.front())), lint::Finding*> found;
  for (lint::Finding& finding : result.findings) found.emplace(identity_of(finding), &finding);
  for (lint::Finding& finding : findings) {
    const auto [same, end] = found.equal_range(identity_of(finding));
    if (same == end) continue;
    finding.details = std::move(same->second->details);
    finding.related = std::move(same->second->related);
    finding.sealed_area = std::move(same->second->sealed_area);
    found.erase(same);
  }
  return findings;
}

}  // namespace

std::string viewer_data(const Page& page, const lint::RuleSet& rules, const LoadedMap* loaded) {
  viewer::Report report{.subject = "finding", .summary = findings_in_words(page)};
  for (const lint::Severity severity : {lint::Severity::error, lint::Severity::warning, lint::Severity::note})
    report.kinds.push_back(to_string(severity));
  viewer::Entry& entry = report.entries.emplace_back(viewer::Entry{.edition = page.format, .size = page.map->size});
  entry.maps = {loaded != nullptr ? viewer::map_data(loaded->map, loaded->text, nullptr) : nullptr};
  for (const lint::Finding& finding : loaded != nullptr ? explained(page.findings, rules, *loaded) : page.findings) {
    entry.items.push_back(lint::detail::page_item(finding));
    entry.items.back().suppression.clear();
    const lint::Rule* rule = rules.find(finding.rule);
    if (rule != nullptr && std::ranges::count(report.topics, rule->id, &viewer::Topic::name) == 0)
      report.topics.push_back({rule->id, rule->summary, rule->explanation, rule->advice});
  }

  JsonWriter json;
  json.begin_object().key("report").raw(viewer::to_json(report)).key("items").raw(viewer::to_json(entry.items));
  if (const auto& map = entry.maps.front()) json.field("map", map->block.text());
  return script_that_calls("showMap", json.end_object().text());
}

std::uint64_t viewer_data_stamp(const Page& page, const lint::RuleSet& rules) {
  const std::string facts =
      fmt::format("{} {} {} {}", version(), site_script().hash, page.map->encoding, viewer_data(page, rules, nullptr));
  return index::hash_of(as_bytes(facts));
}

}  // namespace h3m::catalogue
