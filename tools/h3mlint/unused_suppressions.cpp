#include "h3mlint/unused_suppressions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "h3m/lint/detail/rule_planner.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/detail/walk/name_kind.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::lint_command {
namespace {

using lint::detail::path_matches;

/// Whether the pattern matches the file, or could match a map inside it.
bool may_match_file(const std::string& pattern, const std::string& file) {
  const std::string outer = pattern.substr(0, pattern.find(inside));
  if (path_matches(outer, file)) return true;
  const bool matches_at_any_depth = outer.find('/') == std::string::npos || outer.find("**") != std::string::npos;
  return matches_at_any_depth && detail::kind_of_name(file) == detail::NameKind::archive;
}

}  // namespace

UnusedSuppressions::UnusedSuppressions(const Job& job) : job_(job), relative_(job.configuration.file) {
  if (job.arguments.allow_unused_suppressions) return;
  for (const lint::Suppression& suppression : job.configuration.suppressions) uses_.push_back({&suppression});
  for (const std::string& path : job.arguments.paths) {
    if (const std::size_t end = path.find(inside); end != std::string::npos)
      partly_checked_files_.insert(relative_(path.substr(0, end)));
  }
}

void UnusedSuppressions::add(const lint::Result& result) {
  if (uses_.empty()) return;
  const std::string file = relative_(result.file);
  has_outside_files_ = has_outside_files_ || file.starts_with("../");
  (result.unreadable ? partly_checked_files_ : checked_files_).insert(file);
  const std::string path = relative_(result.path);
  for (Use& use : uses_) {
    if (use.may_be_used || !path_matches(use.suppression->map, path)) continue;
    const auto is_its_own = [&](const lint::Finding& finding) {
      return lint::detail::suppresses(*use.suppression, finding, job_.rules);
    };
    const auto& findings = result.suppressed_findings;
    // Findings on file names come in a second result for the same path, which says nothing about other rules.
    const bool is_second_result = !result.is_map && result.complete_rules->empty() && use.has_map;
    use.may_be_used = std::any_of(findings.begin(), findings.end(), is_its_own) ||
                      (!is_second_result && !has_run(use.suppression->rule, result));
    use.has_map = true;
  }
}

bool UnusedSuppressions::has_run(const std::string& name, const lint::Result& result) const {
  const lint::Options& options = job_.arguments.options;
  const bool is_family = job_.rules.find(name) == nullptr;
  if (is_family && !(options.select.empty() && options.ignore.empty())) return false;
  return std::any_of(result.complete_rules->begin(), result.complete_rules->end(),
                     [&](const std::string& id) { return lint::detail::names_rule(name, *job_.rules.find(id)); });
}

/// The maps, campaigns and archives under the folder of the configuration that this run has not checked in full.
std::vector<std::string> UnusedSuppressions::unchecked_files() const {
  std::vector<std::string> files(partly_checked_files_.begin(), partly_checked_files_.end());
  const auto list_and_skip = [&](const DiskFile& file) {
    if (const std::string path = relative_(file.path); !checked_files_.contains(path)) files.push_back(path);
    return true;
  };
  for_each_file(
      std::vector{shown_path(relative_.folder())}, {.jobs = 1, .skip = list_and_skip},
      [](const InputFile&) { return 0; }, [](int) {});
  return files;
}

std::vector<std::string> UnusedSuppressions::messages() const {
  // Whoever checks single files does not want to hear about other maps.
  const std::vector<std::string>& paths = job_.arguments.paths;
  const bool looks_for_missing_maps =
      !has_outside_files_ && std::any_of(paths.begin(), paths.end(), [](const std::string& path) {
        std::error_code ignored;
        return std::filesystem::is_directory(to_path(path), ignored);
      });
  std::vector<Use> unused = uses_;
  std::erase_if(unused, [&](const Use& use) { return use.may_be_used || !(use.has_map || looks_for_missing_maps); });
  if (unused.empty()) return {};

  const std::vector<std::string> unchecked = unchecked_files();
  std::vector<std::string> lines;
  for (const Use& use : unused) {
    const lint::Suppression& entry = *use.suppression;
    const auto may_be_for = [&](const std::string& file) { return may_match_file(entry.map, file); };
    if (std::any_of(unchecked.begin(), unchecked.end(), may_be_for)) continue;
    const std::string reason = !use.has_map ? fmt::format("no map matches \"{}\"", entry.map)
                                            : fmt::format("\"{}\" has no finding of {}{}", entry.map,
                                                          entry.rule == "all" ? "any rule" : entry.rule,
                                                          entry.position ? " at " + to_string(*entry.position) : "");
    lines.push_back(fmt::format("{}:{}: this suppression is not used: {}", shown_path(job_.configuration.file),
                                entry.line, reason));
  }
  return lines;
}

}  // namespace h3m::lint_command
