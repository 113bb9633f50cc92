#include "h3m/lint/baseline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "h3m/error.hpp"
#include "h3m/format/detail/json_value.hpp"
#include "h3m/lint/detail/finding_match.hpp"
#include "h3m/lint/detail/path_pattern.hpp"
#include "h3m/lint/detail/reporters/finding_output.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"

namespace h3m::lint {
namespace {

constexpr int baseline_version = 1;

const JsonValue& member_of(const JsonValue& entry, std::string_view name, JsonValue::Type type) {
  const JsonValue* member = entry.find(name);
  if (member == nullptr || member->type != type)
    throw Error(fmt::format("\"{}\" is missing or of the wrong type", name));
  return *member;
}

Finding read_entry(const JsonValue& entry) {
  const auto text = [&](std::string_view name) { return member_of(entry, name, JsonValue::Type::string).text; };
  const std::optional<Severity> severity = parse_severity(text("severity"));
  if (!severity) throw Error(fmt::format("\"{}\" is no severity", text("severity")));
  Finding finding{.path = text("path"), .rule = text("rule"), .severity = *severity, .message = text("message")};
  if (entry.find("subject") != nullptr) finding.subject = text("subject");
  if (entry.find("key") != nullptr) finding.key = text("key");
  if (const JsonValue* at = entry.find("position")) {
    const auto number = [&](std::string_view name) {
      return static_cast<int>(member_of(*at, name, JsonValue::Type::integer).integer);
    };
    finding.position = {number("x"), number("y"), number("z")};
  }
  return finding;
}

std::vector<Finding> read_entries(const JsonValue& root) {
  const JsonValue* version = root.find("h3mlint_baseline");
  if (version == nullptr) throw Error("it is not a baseline of h3mlint");
  if (version->integer != baseline_version)
    throw Error(fmt::format("this release reads only baselines of version {}", baseline_version));
  std::vector<Finding> entries;
  for (const JsonValue& entry : member_of(root, "findings", JsonValue::Type::array).items) {
    try {
      entries.push_back(read_entry(entry));
    } catch (const Error& error) {
      throw Error(fmt::format("finding {}: {}", entries.size() + 1, error.what()));
    }
  }
  return entries;
}

/// The findings that are shown, and those of the others that have an entry.
std::vector<Finding> findings_to_store(const Result& result, Severity least, const std::vector<Finding>& entries) {
  std::vector<Finding> all = result.findings;
  all.insert(all.end(), result.suppressed_findings.begin(), result.suppressed_findings.end());
  const std::vector<const Finding*> matches = detail::match_findings(all, entries);
  std::vector<Finding> stored;
  for (std::size_t index = 0; index < all.size(); ++index) {
    if (index >= result.findings.size() || all[index].severity < least) {
      if (matches[index] == nullptr) continue;
      all[index].severity = matches[index]->severity;
    }
    stored.push_back(std::move(all[index]));
  }
  return stored;
}

}  // namespace

Baseline::Baseline(const std::filesystem::path& file) : relative_(std::make_shared<detail::RelativePaths>(file)) {}

Baseline Baseline::read(const std::filesystem::path& file) {
  const Bytes content = read_file(file);
  Baseline baseline(file);
  try {
    for (const Finding& entry : read_entries(parse_json(content))) baseline.known_[entry.path].push_back(entry);
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", shown_path(file), error.what()));
  }
  return baseline;
}

std::size_t Baseline::remove_known(const std::string& path, std::vector<Finding>& findings) const {
  const auto entries = findings.empty() ? known_.end() : known_.find((*relative_)(path));
  if (entries == known_.end()) return 0;
  const std::vector<const Finding*> matches = detail::match_findings(findings, entries->second);
  std::vector<Finding> unknown;
  for (std::size_t index = 0; index < findings.size(); ++index) {
    if (matches[index] == nullptr) unknown.push_back(std::move(findings[index]));
  }
  findings = std::move(unknown);
  return matches.size() - findings.size();
}

void Baseline::record(const Result& result) { record(result, Severity::note); }

void Baseline::record(const Result& result, Severity least) {
  if (result.has_system_fault) return;
  const std::string path = (*relative_)(result.path);
  std::vector<Finding>& entries = known_[path];
  const auto [before, is_first] = before_recording_.try_emplace(path, entries);
  const auto& complete = result.complete_rules;
  if (!complete && is_first) entries.clear();
  std::vector<Finding> fresh = findings_to_store(result, least, before->second);
  if (complete) {
    std::erase_if(entries, [&](const Finding& entry) {
      return std::find(complete->begin(), complete->end(), entry.rule) != complete->end();
    });
    // A rule that did only a part of its job may have found again what its entries say.
    std::vector<bool> is_repeated(entries.size());
    for (const Finding* entry : detail::match_findings(fresh, entries)) {
      if (entry != nullptr) is_repeated[entry - entries.data()] = true;
    }
    for (std::size_t index = 0; index < entries.size(); ++index) {
      if (!is_repeated[index]) fresh.push_back(std::move(entries[index]));
    }
    entries.clear();
  }
  entries.insert(entries.end(), fresh.begin(), fresh.end());
  std::stable_sort(entries.begin(), entries.end(), [](const Finding& one, const Finding& other) {
    return std::tie(one.rule, one.position, one.key, one.message) <
           std::tie(other.rule, other.position, other.key, other.message);
  });
}

void Baseline::prune() {
  std::erase_if(known_, [&](const auto& entry) {
    const std::string& path = entry.first;
    // A file in a folder that cannot be opened may still be there.
    std::error_code error;
    return !before_recording_.contains(path) &&
           !std::filesystem::exists(relative_->folder() / to_path(path.substr(0, path.find(inside))), error) && !error;
  });
}

std::size_t Baseline::size() const {
  std::size_t count = 0;
  for (const auto& [path, entries] : known_) count += entries.size();
  return count;
}

std::string Baseline::to_json() const {
  JsonWriter json(JsonWriter::Style::indented);
  json.begin_object().field("h3mlint_baseline", baseline_version).key("findings").begin_array();
  for (const auto& [path, entries] : known_) {
    for (const Finding& entry : entries) {
      json.begin_object(JsonWriter::Layout::one_line).field("path", path);
      detail::write_finding_fields(json, entry);
      json.end_object();
    }
  }
  return json.end_array().end_object().take();
}

}  // namespace h3m::lint
