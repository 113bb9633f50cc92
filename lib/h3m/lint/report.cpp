#include "h3m/lint/report.hpp"

#include <algorithm>
#include <utility>

#include "h3m/analysis/intent/detail/patterns.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint {
namespace {

constexpr std::string_view only_a_note = "only a note: ";

void lower_to_note(Finding& finding, std::string_view evidence) {
  if (finding.severity == Severity::note) return;
  finding.severity = Severity::note;
  finding.details.push_back(fmt::format("{}{}", only_a_note, evidence));
}

void keep_most_severe(std::vector<Finding>& findings, const std::vector<std::size_t>& group) {
  const std::size_t kept = *std::max_element(group.begin(), group.end(), [&](std::size_t one, std::size_t other) {
    return findings[one].severity < findings[other].severity;
  });
  if (findings[kept].severity == Severity::note || group.size() == 1) return;
  for (const std::size_t index : group) {
    if (index != kept) lower_to_note(findings[index], "another finding has the same cause");
  }
  findings[kept].details.push_back(
      fmt::format("the map has {} with the same cause; the others are notes", counted(std::ssize(group), "finding")));
}

}  // namespace

Report& Report::start(fmt::string_view message, fmt::format_args values) {
  findings_.push_back(
      {.path = context_.path, .rule = rule_.id, .severity = rule_.severity, .message = fmt::vformat(message, values)});
  return *this;
}

Report& Report::about(const Object& object) {
  findings_.back().subject = name_of(view_->template_of(object), view_->edition());
  return about(view_->position(object));
}

Report& Report::about(Position position) {
  findings_.back().position = position;
  return *this;
}

Report& Report::severity(Severity level) {
  findings_.back().severity = level;
  return *this;
}

Report& Report::key(std::string text) {
  findings_.back().key = std::move(text);
  return *this;
}

Report& Report::add_detail(fmt::string_view line, fmt::format_args values) {
  findings_.back().details.push_back(fmt::vformat(line, values));
  return *this;
}

Report& Report::related(const Object& object, RelatedPlace::Role role) {
  return related(view_->position(object), view_->name(object), role);
}

Report& Report::related(Position position, std::string label, RelatedPlace::Role role) {
  findings_.back().related.push_back({role, position, std::move(label)});
  return *this;
}

Report& Report::sealed_area(std::vector<TileRow> rows) {
  findings_.back().sealed_area = std::move(rows);
  return *this;
}

Report& Report::fix(std::function<void(Map&)> change) {
  findings_.back().fix.change = std::move(change);
  return *this;
}

Report& Report::fix_by_removing(const Object& object) {
  findings_.back().fix.object_to_remove = view_->index_of(object);
  return *this;
}

Report& Report::gameplay_fix(std::function<void(Map&)> change) {
  findings_.back().gameplay_fix.change = std::move(change);
  return *this;
}

Report& Report::note_because(std::string_view evidence) {
  lower_to_note(findings_.back(), evidence);
  return *this;
}

Report& Report::cause(std::string name) {
  causes_[std::move(name)].push_back(findings_.size() - 1);
  return *this;
}

Report& Report::oddity(std::string name) {
  oddities_[std::move(name)].push_back(findings_.size() - 1);
  return *this;
}

std::vector<Finding> Report::take() {
  for (const auto& [name, group] : std::exchange(oddities_, {})) {
    if (!is_pattern(group.size())) {
      keep_most_severe(findings_, group);
      continue;
    }
    for (const std::size_t index : group)
      lower_to_note(findings_[index], "the map repeats this, so it is probably meant");
  }
  for (const auto& [name, group] : std::exchange(causes_, {})) keep_most_severe(findings_, group);
  return std::move(findings_);
}

std::vector<Finding> Report::take_as(Severity level) {
  causes_.clear();
  oddities_.clear();
  for (Finding& finding : findings_) {
    finding.severity = level;
    std::erase_if(finding.details, [](const std::string& line) { return line.starts_with(only_a_note); });
  }
  return take();
}

}  // namespace h3m::lint
