#include "h3m/diff/detail/outline.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_map>

#include "h3m/diff/detail/field_wording.hpp"
#include "h3m/diff/detail/key.hpp"
#include "h3m/text/wording.hpp"

namespace h3m::diff::detail {
namespace {

/// From this many on, like changes share an item.
constexpr std::size_t fewest_folded = 3;

/// Equal for changes that differ in nothing but their position.
Key edit_key(const Change& change) {
  if (!change.position || !change.places.empty() || change.op == Op::move) return no_key;
  return key_of(static_cast<Key>(change.op), change.subject, change.label, change.before.words, change.after.words,
                change.summary);
}

std::vector<Statement> folded_statements(std::span<const Change> changes, bool in_full, std::vector<Op>& ops) {
  std::unordered_map<Key, std::vector<Position>> places;
  for (const Change& change : changes) {
    if (const Key key = in_full ? no_key : edit_key(change); key != no_key) places[key].push_back(*change.position);
  }
  std::vector<Statement> statements;
  for (const Change& change : changes) {
    const auto alike = in_full ? places.end() : places.find(edit_key(change));
    if (alike != places.end() && alike->second.empty()) continue;
    ops.push_back(change.op);
    if (alike == places.end() || alike->second.size() < fewest_folded) {
      statements.push_back(statement_of(change, in_full));
      continue;
    }
    Change folded = change;
    folded.places = std::exchange(alike->second, {});
    statements.push_back(statement_of(folded, in_full));
  }
  return statements;
}

bool share_heading(const Statement& one, const Statement& other) {
  const auto same = [](const Span& left, const Span& right) { return left.text == right.text; };
  return !one.is_about_whole && !other.is_about_whole &&
         std::equal(one.heading.begin(), one.heading.end(), other.heading.begin(), other.heading.end(), same);
}

std::string number_of(std::size_t count) { return with_separators(static_cast<std::int64_t>(count)); }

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
  std::vector<Op> ops;
  std::vector<Statement> statements = folded_statements(changes, in_full, ops);
  std::vector<Item> items;
  for (std::size_t first = 0, end = 0; first < statements.size(); first = end) {
    end = first + 1;
    while (end < statements.size() && share_heading(statements[first], statements[end])) ++end;
    if (end == first + 1) {
      items.push_back({0, ops[first], statements[first].first_line(), std::move(statements[first].details)});
      continue;
    }
    items.push_back({0, Op::modify, statements[first].heading});
    for (std::size_t index = first; index < end; ++index) {
      items.push_back({1, ops[index], std::move(statements[index].sentence), std::move(statements[index].details)});
    }
  }
  return items;
}

std::string title_of(Kind kind) {
  std::string title(word_for(kind));
  title.front() = static_cast<char>(title.front() - 'a' + 'A');
  return title;
}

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
  for (const auto& [status, count] : counts) words += fmt::format("{} {}, ", number_of(count), word_for(status));
  return words + number_of(review.unchanged) + " unchanged";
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
    for (auto& [topic, by_kind] : counts) (++row)->push_back(by_kind[kind] == 0 ? "-" : number_of(by_kind[kind]));
  }
  return rows;
}

}  // namespace h3m::diff::detail
