#include "h3m/diff/detail/report/headings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {

std::string title_of(Subtopic subtopic) {
  if (subtopic == Subtopic::layout) return "Format and size";
  return subtopic == Subtopic::other ? "Other objects" : capitalised(std::string(word_for(subtopic)));
}

std::string title_of(Kind kind) { return capitalised(std::string(word_for(kind))); }

std::string title_of(const FileReview& file, std::size_t scenario) {
  constexpr std::size_t columns = 60;
  const auto scene =
      std::find_if(file.scenes.begin(), file.scenes.end(), [&](const Scene& one) { return one.scenario == scenario; });
  return fmt::format("Scenario {}{}", scenario,
                     scene != file.scenes.end() ? " " + quotation(scene->title, columns) : "");
}

std::string title_of(const FileReview& file) {
  const bool has_two = !file.old_path.empty() && !file.new_path.empty() && file.old_path != file.new_path;
  return has_two ? file.old_path + " -> " + file.new_path : file.path();
}

std::string counts_in_words(std::span<const Change> changes) {
  std::vector<std::string> parts;
  for (const Kind kind : all_kinds) {
    const auto count =
        std::count_if(changes.begin(), changes.end(), [&](const Change& one) { return one.kind == kind; });
    if (count > 0) parts.push_back(fmt::format("{} {}", with_separators(count), word_for(kind)));
  }
  return joined(parts);
}

std::span<const Change> inner_changes(const FileReview& file) {
  const std::span<const Change> changes = file.changes;
  const bool first_is_status = file.status != Status::changed && !changes.empty() &&
                               changes.front().topic == Topic::file && changes.front().op != Op::modify &&
                               changes.front().scenario == 0;
  return changes.subspan(first_is_status ? 1 : 0);
}

std::string status_in_words(const FileReview& file) {
  std::string more = counts_in_words(inner_changes(file));
  if (file.status == Status::unreadable) more = file.error;
  if (file.status == Status::added) more = file.changes.front().after.words;
  if (file.status == Status::removed) more = file.changes.front().before.words;
  return std::string(word_for(file.status)) + (more.empty() ? "" : "; " + more);
}

std::string totals_in_words(const Review& review) {
  std::map<Status, std::size_t> counts;
  for (const FileReview& file : review.files) ++counts[file.status];
  std::string words;
  for (const auto& [status, count] : counts) words += fmt::format("{} {}, ", with_separators(count), word_for(status));
  return words + with_separators(review.unchanged) + " unchanged";
}

std::string filtered_in_words(const Review& review) {
  if (review.filtered_out == 0) return {};
  return counted(review.filtered_out, "more change") + " outside --only and --within";
}

std::vector<std::vector<std::string>> table_of_counts(std::span<const Change> changes) {
  std::map<Topic, std::map<Kind, std::size_t>> counts;
  Kinds kinds;
  for (const Change& change : changes) {
    ++counts[change.topic][change.kind];
    kinds.insert(change.kind);
  }
  std::vector<std::vector<std::string>> rows{{""}};
  for (const auto& entry : counts) rows.push_back({std::string(word_for(entry.first))});
  for (const Kind kind : all_kinds) {
    if (!kinds.contains(kind)) continue;
    auto row = rows.begin();
    row->emplace_back(word_for(kind));
    for (auto& [topic, by_kind] : counts) (++row)->push_back(by_kind[kind] == 0 ? "-" : with_separators(by_kind[kind]));
  }
  return rows;
}

}  // namespace h3m::diff::detail
