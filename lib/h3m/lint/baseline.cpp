#include "h3m/lint/baseline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "h3m/error.hpp"
#include "h3m/format/detail/json_value.hpp"
#include "h3m/lint/detail/path_pattern.hpp"
#include "h3m/lint/detail/reporters/finding_output.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"

namespace h3m::lint {
namespace {

constexpr int baseline_version = 1;

/// Counts, days and positions in a message change with edits that have nothing to do with the finding.
std::string without_numbers(std::string message) {
  std::erase_if(message, [](char character) { return (character >= '0' && character <= '9') || character == ','; });
  return message;
}

/// The ways to tell that two findings of a rule are the same, from the strictest. An empty key matches nothing.
using MatchKey = std::string (*)(const Finding&);

std::string place_key(const Finding& finding) {
  return finding.position ? to_string(*finding.position) + finding.subject : "";
}

std::string exact_key(const Finding& finding) { return place_key(finding) + finding.message; }

/// For what is not about an object: the position of a stretch of terrain shifts as it is painted.
std::string wording_key(const Finding& finding) {
  return finding.subject.empty() ? without_numbers(finding.message) : "";
}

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
  std::vector<const Finding*> unused;
  for (const Finding& entry : entries->second) unused.push_back(&entry);
  std::size_t removed = 0;
  for (const MatchKey key_of : {exact_key, place_key, wording_key}) {
    std::multimap<std::pair<std::string, std::string>, const Finding*> by_key;
    for (const Finding* entry : unused) by_key.emplace(std::pair{entry->rule, key_of(*entry)}, entry);
    std::vector<Finding> unknown;
    for (Finding& finding : findings) {
      const std::pair key{finding.rule, key_of(finding)};
      const auto [first, end] = by_key.equal_range(key);
      // A finding that has become graver is news.
      const auto match =
          std::find_if(first, end, [&](const auto& entry) { return entry.second->severity >= finding.severity; });
      if (key.second.empty() || match == end) {
        unknown.push_back(std::move(finding));
      } else {
        by_key.erase(match);
        ++removed;
      }
    }
    findings = std::move(unknown);
    unused.clear();
    for (const auto& [key, entry] : by_key) unused.push_back(entry);
  }
  return removed;
}

void Baseline::record(const Result& result) {
  const std::string path = (*relative_)(result.path);
  std::vector<Finding>& entries = known_[path];
  if (recorded_.insert(path).second) entries.clear();
  entries.insert(entries.end(), result.findings.begin(), result.findings.end());
  std::sort(entries.begin(), entries.end(), [](const Finding& one, const Finding& other) {
    return std::tie(one.rule, one.position, one.message) < std::tie(other.rule, other.position, other.message);
  });
}

void Baseline::prune() {
  std::erase_if(known_, [&](const auto& entry) {
    const std::string& path = entry.first;
    std::error_code ignored;
    return !recorded_.contains(path) &&
           !std::filesystem::exists(relative_->folder() / to_path(path.substr(0, path.find(inside))), ignored);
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
      detail::write_fields(json, entry);
      json.end_object();
    }
  }
  return json.end_array().end_object().take();
}

}  // namespace h3m::lint
