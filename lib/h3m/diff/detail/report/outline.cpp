#include "h3m/diff/detail/report/outline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <unordered_map>

#include "h3m/diff/detail/match/key.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

// From how many on like changes share an item: those to objects of one name, and those to any.
constexpr std::size_t fewest_of_one_name = 3;
constexpr std::size_t fewest_of_any_name = 8;

/// The changes that differ in nothing but their position, or also in their subject.
class Folds {
 public:
  explicit Folds(std::span<const Change> changes) {
    for (const Change& change : changes) {
      if (!can_fold(change)) continue;
      members_[key_of(edit_key(change), change.subject)].push_back(&change);
      if (change.op == Op::modify) members_[edit_key(change)].push_back(&change);
    }
  }

  /// Empty for a change that stands alone.
  [[nodiscard]] std::span<const Change* const> fold_of(const Change& change) const {
    if (members_.empty() || !can_fold(change)) return {};
    const auto any_name = members_.find(edit_key(change));
    if (any_name != members_.end() && any_name->second.size() >= fewest_of_any_name) return any_name->second;
    const std::vector<const Change*>& one_name = members_.at(key_of(edit_key(change), change.subject));
    return one_name.size() >= fewest_of_one_name ? one_name : std::span<const Change* const>();
  }

 private:
  static bool can_fold(const Change& change) {
    return change.position && change.places.empty() && change.op != Op::move;
  }

  static Key edit_key(const Change& change) {
    return key_of(static_cast<Key>(change.op), change.label, change.before.words, change.after.words, change.summary);
  }

  std::unordered_map<Key, std::vector<const Change*>> members_;
};

/// One change for all, with what their subjects have in common.
Change folded(std::span<const Change* const> members) {
  Change change = *members.front();
  for (const Change* member : members) {
    change.places.push_back(*member->position);
    if (member->subject == change.subject) continue;
    const std::string first_word = change.subject.substr(0, change.subject.find(' '));
    change.subject = member->subject.starts_with(first_word) ? first_word : "Object";
  }
  return change;
}

std::vector<Statement> statements_of(std::span<const Change> changes, bool in_full) {
  const Folds folds(in_full ? std::span<const Change>() : changes);
  std::vector<Statement> statements;
  for (const Change& change : changes) {
    const std::span<const Change* const> fold = folds.fold_of(change);
    if (fold.empty()) statements.push_back(statement_of(change, in_full));
    if (!fold.empty() && fold.front() == &change) statements.push_back(statement_of(folded(fold), in_full));
  }
  return statements;
}

bool share_heading(const Statement& one, const Statement& other) {
  const auto same = [](const Span& left, const Span& right) { return left.text == right.text; };
  return one.is_about_field && other.is_about_field &&
         std::equal(one.heading.begin(), one.heading.end(), other.heading.begin(), other.heading.end(), same);
}

}  // namespace

std::vector<Section> sections_of(std::span<const Change> changes) {
  std::vector<Section> sections;
  for (auto first = changes.begin(); first != changes.end();) {
    const auto end = std::find_if(first, changes.end(), [&](const Change& change) {
      return change.scenario != first->scenario || change.kind != first->kind;
    });
    sections.push_back({first->scenario, first->kind, {first, end}});
    first = end;
  }
  return sections;
}

std::vector<Item> items_of(std::span<const Change> changes, bool in_full) {
  std::vector<Statement> statements = statements_of(changes, in_full);
  std::vector<Item> items;
  for (std::size_t first = 0, end = 0; first < statements.size(); first = end) {
    end = first + 1;
    while (end < statements.size() && share_heading(statements[first], statements[end])) ++end;
    if (end == first + 1) {
      items.push_back({0, statements[first].op, statements[first].first_line(), std::move(statements[first].details)});
      continue;
    }
    items.push_back({0, Op::modify, statements[first].heading});
    for (std::size_t index = first; index < end; ++index) {
      items.push_back(
          {1, statements[index].op, std::move(statements[index].sentence), std::move(statements[index].details)});
    }
  }
  return items;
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
  const bool first_is_fate = file.status != Status::changed && !changes.empty() &&
                             changes.front().topic == Topic::file && changes.front().op != Op::modify &&
                             changes.front().scenario == 0;
  return changes.subspan(first_is_fate ? 1 : 0);
}

std::string fate_in_words(const FileReview& file) {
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
