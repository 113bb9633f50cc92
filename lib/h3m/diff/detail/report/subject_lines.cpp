#include "h3m/diff/detail/report/subject_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <utility>

#include "h3m/diff/detail/report/equal_edits.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

constexpr std::size_t line_columns = 160;

/// Of one sentence after the name of its field, where several share a line.
constexpr std::size_t value_columns = 60;

/// The start of a script says nothing in fewer lines.
constexpr std::size_t fewest_code_lines = 6;

/// For a line diff, without which a change to a script says nothing.
constexpr std::size_t fair_code_lines = 12;

/// The statements about one subject.
using Statements = std::span<const Statement>;

bool share_heading(const Statement& one, const Statement& other) {
  const auto same = [](const Span& left, const Span& right) { return left.text == right.text; };
  return one.is_about_field && other.is_about_field &&
         std::equal(one.heading.begin(), one.heading.end(), other.heading.begin(), other.heading.end(), same);
}

Item full_item(const Statement& statement, ItemType type) {
  return {.type = type,
          .op = statement.op,
          .line = type == ItemType::nested ? statement.sentence : statement.first_line(),
          .details = statement.details,
          .details_are_code = statement.details_are_code,
          .is_cut = statement.is_cut,
          .shown = statement.changes};
}

/// A statement in fewer lines than it has.
Item shortened_item(const Statement& statement, ItemType type, std::size_t lines) {
  if (statement.details_are_code && lines >= fewest_code_lines) {
    Item item = full_item(statement, type);
    const auto rest = static_cast<std::int64_t>(item.details.size() - (lines - 2));
    item.details.resize(lines - 2);
    item.details.push_back({{Role::faint, "... and " + counted(rest, "more line")}});
    item.is_cut = true;
    return item;
  }
  if (type != ItemType::nested) return one_line_item(statement, type);
  Item item{.type = type,
            .op = statement.op,
            .line = statement.sentence_with_details(),
            .is_cut = true,
            .shown = statement.changes};
  cut_line(item.line, line_columns);
  return item;
}

Part part_of(Statement statement, ItemType type) {
  const std::size_t changes = statement.changes;
  const std::size_t most_lines = 1 + statement.details.size();
  const bool is_line_diff = statement.details_are_code && statement.op == Op::modify;
  return {.changes = changes,
          .fair_lines = is_line_diff ? std::min(most_lines, fair_code_lines) : 1,
          .most_lines = most_lines,
          .tell = [statement = std::move(statement), type, most_lines](std::size_t lines) {
            return Items{lines == most_lines ? full_item(statement, type) : shortened_item(statement, type, lines)};
          }};
}

/// "; and 9 more (army, equipment)".
void count_rest(Item& item, Statements rest) {
  constexpr std::size_t most_fields_named = 5;
  std::vector<std::string> fields;
  for (const Statement& statement : rest) {
    std::string field = field_without_numbers(statement.field, true);
    if (std::find(fields.begin(), fields.end(), field) == fields.end()) fields.push_back(std::move(field));
  }
  item.only_counted = rest.size();
  item.line.push_back(
      {Role::faint, fmt::format("; and {} more ({})", rest.size(), first_of(std::move(fields), most_fields_named))});
}

/// Several sentences to a line. The first of them follow the heading.
Items packed_items(Statements statements, std::size_t lines) {
  Items items{{.line = statements.front().heading}};
  for (std::size_t index = 0; index < statements.size(); ++index) {
    Line sentence = statements[index].sentence_with_details();
    const bool is_cut =
        cut_line(sentence, width_of({sentence.front()}) + value_columns) || !statements[index].details.empty();
    const std::size_t room =
        items.size() < lines || index + 1 == statements.size() ? line_columns : line_columns * 3 / 4;
    if (index == 0 || width_of(items.back().line) + width_of(sentence) < room) {
      items.back().line.push_back({Role::plain, index == 0 ? ": " : "; "});
    } else if (items.size() < lines) {
      items.push_back({.type = ItemType::nested});
    } else {
      count_rest(items.back(), statements.subspan(index));
      break;
    }
    items.back().line.insert(items.back().line.end(), sentence.begin(), sentence.end());
    items.back().is_cut |= is_cut;
    ++items.back().shown;
  }
  return items;
}

/// For the fields of one subject.
Part part_of(std::vector<Statement> statements) {
  std::vector<Part> fields;
  fields.reserve(statements.size());
  for (const Statement& statement : statements) fields.push_back(part_of(statement, ItemType::nested));
  const bool has_code = std::ranges::any_of(statements, &Statement::details_are_code);
  Part part = part_with_heading({.line = statements.front().heading}, std::move(fields), 1);
  part.least_lines = 1;
  part.fair_lines = has_code ? part.fair_lines : 1;
  part.tell = [line_by_line = std::move(part.tell), statements = std::move(statements)](std::size_t lines) {
    return lines > statements.size() ? line_by_line(lines) : packed_items(statements, lines);
  };
  return part;
}

}  // namespace

Item one_line_item(const Statement& statement, ItemType type) {
  Item item{.type = type, .op = statement.op, .line = statement.only_line(), .shown = statement.changes};
  item.is_cut = cut_line(item.line, line_columns) || statement.is_cut || statement.details.size() > 1 ||
                statement.details_are_code;
  return item;
}

std::vector<Part> parts_by_subject(const Changes& changes, bool in_full) {
  std::vector<std::vector<Statement>> subjects;
  for (const Changes& group : equal_edits(changes, !in_full)) {
    Statement statement = statement_of(group, in_full);
    // A group of equal edits may stand between two fields of one subject.
    auto subject = subjects.rbegin();
    while (statement.is_about_field && subject != subjects.rend() && subject->front().changes > 1) ++subject;
    const bool belongs = subject != subjects.rend() && share_heading(subject->front(), statement);
    (belongs ? *subject : subjects.emplace_back()).push_back(std::move(statement));
  }
  std::vector<Part> parts;
  parts.reserve(subjects.size());
  for (std::vector<Statement>& subject : subjects) {
    parts.push_back(subject.size() == 1 ? part_of(std::move(subject.front()), ItemType::change)
                                        : part_of(std::move(subject)));
  }
  return parts;
}

}  // namespace h3m::diff::detail
