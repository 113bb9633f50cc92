#include "h3m/diff/detail/report/similar_edits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <variant>

#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/diff/detail/report/equal_edits.hpp"
#include "h3m/diff/detail/report/subject_lines.hpp"

namespace h3m::diff::detail {
namespace {

constexpr std::size_t most_areas = 8;
constexpr std::size_t fewest_told_by_area = 12;

// Of a group that does not fit whole, more examples than these would only hide the other groups.
constexpr std::size_t most_examples = 20;
constexpr std::size_t most_text_examples = 5;

/// A heading, two examples and a count of the rest.
constexpr std::size_t fewest_lines_with_examples = 4;

/// Pieces of scenery that came, went or moved, one by one or as a region.
bool is_landscaping(const Change& change) { return change.topic == Topic::scenery && change.field.empty(); }

bool has_regions(const Change& change) { return change.topic == Topic::terrain || is_landscaping(change); }

/// Of an object that has only a summary, such as "Pixie: not in RoE; dropped": the part after the colon.
std::string outcome_of(const Change& change) {
  if (!change.position || !change.field.empty() || change.op != Op::modify) return {};
  const std::size_t colon = change.summary.rfind(": ");
  return colon == std::string::npos ? change.summary : change.summary.substr(colon + 2);
}

/// "12 Gold, 8 Ore, 3 others". Empty if no name comes twice.
std::string commonest_subjects(const Changes& group) {
  Tally tally;
  for (const Change* change : group) tally.add(change->subject);
  return tally.highest_count() > 1 ? tally.in_words(false) : "";
}

/// "48 no -> yes, 2 yes -> no", "30 up, 8 down" or "12 + Fort, 3 - Castle". Empty if they have nothing in common.
std::string commonest_values(const Changes& group) {
  Tally values;
  Tally directions;
  for (const Change* change : group) {
    for (const std::string& member : change->added) values.add("+ " + member);
    for (const std::string& member : change->removed) values.add("- " + member);
    if (change->content != Content::value || change->op != Op::modify) continue;
    values.add(change->before.words + " -> " + change->after.words);
    const auto* before = std::get_if<std::int64_t>(&change->before.data);
    const auto* after = std::get_if<std::int64_t>(&change->after.data);
    if (before == nullptr || after == nullptr) continue;
    // Some numbers stand for words, such as "random".
    const auto is_number = [](const Value& value) {
      return value.words.find_first_not_of("-0123456789") == std::string::npos;
    };
    directions.add(!is_number(change->after)    ? "to " + change->after.words
                   : !is_number(change->before) ? "from " + change->before.words
                   : *after > *before           ? "up"
                                                : "down");
  }
  if (values.names() == 1) return values.in_words(false);
  if (directions.names() > 0 && values.names() > 3) return directions.in_words(true);
  return values.highest_count() > 1 ? values.in_words(true, "x ") : "";
}

std::string in_brackets(const std::string& words) { return words.empty() ? "" : " (" + words + ")"; }

/// For lesser objects that came, went or moved, a list of areas says more than the first few of them.
bool is_told_by_area(const Changes& group) {
  const Change& first = *group.front();
  return op_on_subject(first) != Op::modify && !has_regions(first) && subtopic_of(first) >= Subtopic::monsters &&
         std::all_of(group.begin(), group.end(), [](const Change* change) { return change->position.has_value(); });
}

Items area_items(const Changes& group, std::size_t lines) {
  Items items;
  for (const Changes& area : split_by_area(group, std::min(lines, most_areas))) {
    Tally tally;
    for (const Change* change : area) tally.add(change->subject);
    items.push_back({.type = ItemType::nested,
                     .line = {{Role::plain, extent_in_words(area) + ": " + tally.in_words(true)}},
                     .only_counted = area.size()});
  }
  return items;
}

/// `members` are groups of equal edits, of which the first are shown.
Items example_items(const std::vector<Changes>& members, std::size_t lines) {
  const std::size_t shown = members.size() <= lines ? members.size() : lines - 1;
  Items items;
  std::size_t rest = 0;
  for (const Changes& member : members) {
    if (items.size() < shown) {
      items.push_back(one_line_item(statement_of(member, false), ItemType::nested));
    } else {
      rest += member.size();
    }
  }
  if (rest > 0) items.push_back(rest_item(rest, ItemType::nested));
  return items;
}

Items tell_similar(const Changes& group, const std::vector<Changes>& members, std::size_t lines) {
  if (members.size() == 1) return {one_line_item(statement_of(group, false), ItemType::change)};
  Statement statement = statement_of_similar(group);
  Items items;
  if (lines < fewest_lines_with_examples && lines <= members.size()) {
    if (const std::string extent = extent_in_words(group); !extent.empty())
      statement.sentence.push_back({Role::faint, ", " + extent});
  } else if (members.size() >= lines && group.size() >= fewest_told_by_area && is_told_by_area(group)) {
    items = area_items(group, lines - 1);
  } else {
    const std::size_t most = group.front()->kind == Kind::text ? most_text_examples : most_examples;
    items = example_items(members, members.size() < lines ? lines - 1 : std::min(lines - 1, most + 1));
  }
  Item heading{.op = statement.op, .line = statement.first_line(), .only_counted = items.empty() ? group.size() : 0};
  cut_line(heading.line, 200);
  items.insert(items.begin(), std::move(heading));
  return items;
}

}  // namespace

std::vector<Changes> similar_edits(const Changes& changes) {
  std::vector<Changes> groups = split_by(changes, [](const Change& change) {
    if (change.code || is_landscaping(change)) return std::tuple(Op::modify, std::string(), std::string(), false);
    return std::tuple(change.op, field_without_numbers(change.field), outcome_of(change), change.position.has_value());
  });
  std::stable_sort(groups.begin(), groups.end(), [](const Changes& one, const Changes& other) {
    return std::pair(op_on_subject(*one.front()), other.size()) < std::pair(op_on_subject(*other.front()), one.size());
  });
  return groups;
}

Statement statement_of_similar(const Changes& group) {
  const Change& first = *group.front();
  Statement statement{
      .op = op_on_subject(first), .heading = {{Role::subject, things_in_words(group)}}, .changes = group.size()};
  std::string sentence;
  if (first.code) {
    statement.op = Op::modify;
    sentence = "actions changed";
  } else if (is_landscaping(first)) {
    const bool has_one_op = split_by(group, op_on_subject).size() == 1 && first.op != Op::modify;
    statement.op = has_one_op ? first.op : Op::modify;
    statement.is_about_whole = true;
    sentence =
        fmt::format("{} in {} places", has_one_op ? done_in_words(first.op) : "added, removed or moved", group.size());
  } else if (first.topic == Topic::terrain) {
    sentence = fmt::format("{} changed in {} places", field_without_numbers(first.field), group.size());
  } else if (op_on_subject(first) != Op::modify) {
    statement.is_about_whole = true;
    sentence = done_in_words(first.op) + in_brackets(commonest_subjects(group));
  } else if (first.field.empty()) {
    Tally tally;
    const std::string outcome = outcome_of(first);
    for (const Change* change : group) {
      const bool has_start = !outcome.empty() && change->summary != outcome;
      tally.add(has_start ? change->summary.substr(0, change->summary.rfind(": ")) : change->subject);
    }
    sentence = outcome.empty() ? "changed"
                               : outcome + in_brackets(tally.highest_count() > 1 ? tally.in_words(false, "x ") : "");
  } else {
    sentence =
        field_without_numbers(first.field) + " " + done_in_words(first.op) + in_brackets(commonest_values(group));
  }
  statement.sentence = {{Role::plain, std::move(sentence)}};
  return statement;
}

std::vector<Part> parts_by_edit(const Changes& changes) {
  std::vector<Part> parts;
  for (Changes& group : similar_edits(changes)) {
    std::vector<Changes> members = equal_edits(group, true);
    const auto size = [](const Changes& member) {
      return member.front()->code ? 1 : member.size() + member.front()->places.size();
    };
    std::stable_sort(members.begin(), members.end(),
                     [&](const Changes& one, const Changes& other) { return size(one) > size(other); });
    Part part{.changes = group.size(), .most_lines = members.size() == 1 ? 1 : members.size() + 1};
    // That a town or a hero came or went matters more than any of its fields.
    if (op_on_subject(*group.front()) != Op::modify) part.fair_lines = std::min(part.most_lines, most_areas + 1);
    part.tell = [group = std::move(group), members = std::move(members)](std::size_t lines) {
      return tell_similar(group, members, lines);
    };
    parts.push_back(std::move(part));
  }
  return parts;
}

}  // namespace h3m::diff::detail
