#include "h3m/diff/detail/report/outline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <set>
#include <utility>

#include "h3m/diff/detail/report/change_groups.hpp"
#include "h3m/diff/detail/report/headings.hpp"
#include "h3m/diff/detail/report/similar_edits.hpp"
#include "h3m/diff/detail/report/subject_lines.hpp"
#include "h3m/diff/detail/report/summary.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

/// A longer report gets a summary and a heading for each topic.
constexpr std::size_t short_report_lines = 40;

constexpr std::size_t fair_rule_lines = 16;

/// The title of the summary, and the notes at the end with the empty line before them.
constexpr std::size_t frame_lines = 4;

int weight_of(Subtopic subtopic) {
  if (subtopic <= Subtopic::players) return 24;
  if (subtopic <= Subtopic::quests) return 12;
  if (subtopic <= Subtopic::scripts) return 6;
  return subtopic < Subtopic::loot ? 2 : 1;
}

int weight_of(Kind kind) { return kind == Kind::gameplay ? 10 : 1; }

std::size_t most_lines_of(const std::vector<Part>& parts) {
  std::size_t lines = 0;
  for (const Part& part : parts) lines += part.most_lines;
  return lines;
}

std::size_t only_counted_in(const Items& items) {
  std::size_t count = 0;
  for (const Item& item : items) count += item.only_counted;
  return count;
}

std::string with_count(const std::string& title, const Changes& changes) {
  return fmt::format("{} ({})", title, with_separators(std::ssize(changes)));
}

/// The changes of one subtopic below their heading: by subject if each subject can have a line, else by what was done.
/// What was added or removed is first.
Part topic_part(Changes changes, bool in_full, bool has_options) {
  std::ranges::stable_sort(changes, {},
                           [](const Change* change) { return std::min(op_on_subject(*change), Op::move); });
  std::vector<Part> subjects = parts_by_subject(changes, in_full);
  const Subtopic subtopic = subtopic_of(*changes.front());
  Part part{.changes = changes.size(),
            .most_lines = 1 + most_lines_of(subjects),
            .weight = weight_of(subtopic),
            .name = std::string(word_for(subtopic))};
  part.fair_lines = 1;
  for (const Part& subject : subjects) part.fair_lines += subject.fair_lines;
  // The rules of the map are few, and each of them matters.
  if (subtopic <= Subtopic::players)
    part.fair_lines = std::max(part.fair_lines, std::min(part.most_lines, fair_rule_lines));
  // One subject says more in its own line than any count of it.
  if (subjects.size() == 1) part.least_lines = 2;
  part.tell = [=, changes = std::move(changes), subjects = std::move(subjects)](std::size_t lines) {
    const std::string advice = has_options ? fmt::format("; see -v --only {}", word_for(subtopic)) : "";
    Item heading{.type = ItemType::topic, .line = {{Role::subject, with_count(title_of(subtopic), changes)}}};
    Items items;
    if (lines > 1) items = share_lines(subjects.size() < lines ? subjects : parts_by_edit(changes), lines - 1);
    if (items.empty() || items.front().type == ItemType::rest) {
      heading.line.insert(heading.line.end(), {{Role::plain, ": " + ops_in_words(changes)}, {Role::faint, advice}});
      heading.only_counted = changes.size();
      return Items{heading};
    }
    if (const auto count = static_cast<std::int64_t>(only_counted_in(items)); count > 0)
      heading.line.push_back({Role::faint, fmt::format(": {} only counted{}", with_separators(count), advice)});
    items.insert(items.begin(), std::move(heading));
    return items;
  };
  return part;
}

/// A part for each kind of changes, below the heading of its scenario if it has one.
std::vector<Part> parts_of(const Changes& changes, const FileReview& file, bool in_full) {
  std::vector<Part> parts;
  for (const Changes& map : split_by(changes, [](const Change& change) { return change.scenario; })) {
    std::vector<Part> sections;
    for (const Changes& section : split_by_kind(map)) {
      std::vector<Part> topics;
      for (Changes& topic : split_by_subtopic(section)) topics.push_back(topic_part(std::move(topic), in_full, true));
      const Kind kind = section.front()->kind;
      Item heading{.type = ItemType::section, .line = {{Role::plain, with_count(title_of(kind), section)}}};
      sections.push_back(part_with_heading(std::move(heading), std::move(topics), weight_of(kind)));
      sections.back().name = word_for(kind);
    }
    if (const std::size_t scenario = map.front()->scenario; scenario != 0) {
      Item heading{.type = ItemType::scenario, .line = {{Role::plain, title_of(file, scenario)}}};
      sections = {part_with_heading(std::move(heading), std::move(sections), weight_of(Kind::gameplay))};
    }
    std::move(sections.begin(), sections.end(), std::back_inserter(parts));
  }
  return parts;
}

/// Takes out what the editor did by itself and says so, unless there is nothing else.
std::string take_out_editor_effects(Changes& changes) {
  constexpr std::size_t most_named = 3;
  constexpr std::size_t most_causes = 4;
  const auto first_effect =
      std::stable_partition(changes.begin(), changes.end(), [](const Change* one) { return one->cause.empty(); });
  if (first_effect == changes.begin() || first_effect == changes.end()) return {};
  const Changes effects(first_effect, changes.end());
  changes.erase(first_effect, changes.end());
  std::vector<std::string> parts;
  for (const Changes& group : split_by(effects, [](const Change& change) { return change.cause; })) {
    std::set<std::string> fields;
    for (const Change* effect : group)
      fields.insert(effect->field.empty() ? ascii_lower(effect->subject) : field_without_numbers(effect->field, true));
    if (parts.size() == most_causes) {
      parts.emplace_back("and more");
      break;
    }
    parts.push_back(fmt::format("{} (after {})",
                                (group.front()->topic == Topic::players ? "the players' " : "") +
                                    first_of({fields.begin(), fields.end()}, most_named),
                                shorten(group.front()->cause, 80)));
  }
  return fmt::format("The editor made {} by itself (see -v): {}.", counted(std::ssize(effects), "more change"),
                     joined(parts, "; "));
}

/// Empty if all is shown.
std::string omissions_in_words(const Items& items) {
  const auto only_counted = static_cast<std::int64_t>(only_counted_in(items));
  std::int64_t shown = 0;
  for (const Item& item : items) shown += static_cast<std::int64_t>(item.shown);
  const auto cut = std::count_if(items.begin(), items.end(), [](const Item& item) { return item.is_cut; });
  std::vector<std::string> parts;
  if (only_counted > 0)
    parts.push_back(fmt::format("{} of {} changes are only counted", with_separators(only_counted),
                                with_separators(only_counted + shown)));
  if (cut > 0) parts.push_back(counted(cut, "entry is", "entries are") + " shortened");
  if (parts.empty()) return {};
  return joined(parts, ", and ") +
         (only_counted > 0 ? "; see -v, or choose with --only TOPIC or --within X1,Y1,X2,Y2." : "; see -v.");
}

Changes pointers_to(std::span<const Change> changes) {
  Changes pointers;
  pointers.reserve(changes.size());
  for (const Change& change : changes) pointers.push_back(&change);
  return pointers;
}

}  // namespace

Outline outline_of(std::span<const Change> changes, const FileReview& file, bool in_full) {
  Changes shown = pointers_to(changes);
  const std::string effects = in_full ? "" : take_out_editor_effects(shown);
  const std::vector<Part> parts = parts_of(shown, file, in_full);
  const std::size_t all_lines = most_lines_of(parts);

  Outline outline;
  const bool is_long = all_lines > short_report_lines;
  if (is_long) outline.summary = summary_of(shown);
  outline.items = share_lines(parts, in_full ? all_lines : report_lines - frame_lines - outline.summary.size());
  if (!is_long) std::erase_if(outline.items, [](const Item& item) { return item.type == ItemType::topic; });
  for (const std::string& note : {effects, omissions_in_words(outline.items)}) {
    if (!note.empty()) outline.notes.push_back(note);
  }
  return outline;
}

Outline folded_list_of(std::span<const Change> changes) {
  std::vector<Part> topics;
  for (Changes& topic : split_by_subtopic(pointers_to(changes)))
    topics.push_back(topic_part(std::move(topic), false, false));
  return {.items = share_lines(topics, report_lines - frame_lines)};
}

}  // namespace h3m::diff::detail
