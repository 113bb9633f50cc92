#include "h3m/diff/detail/report/statement.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/diff/detail/compare/text_difference.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

constexpr std::size_t short_text_columns = 40;
constexpr std::size_t long_text_columns = 300;
constexpr std::size_t context_characters = 36;
constexpr std::size_t context_lines = 2;
constexpr std::size_t most_script_lines = 60;
constexpr std::size_t most_places = 10;

/// Texts that share less than this are shown one above the other, since a word diff would be confetti.
constexpr double least_shared = 0.4;

std::string cut(std::string_view text, bool in_full) {
  return in_full ? std::string(text) : shorten(text, long_text_columns);
}

/// Unchanged text, less the middle if it is long. Next to the start or the end of the whole text nothing needs context.
Line context_of(std::string_view text, bool is_first, bool is_last) {
  std::vector<std::size_t> starts;
  for (std::size_t at = 0; at < text.size(); at += first_character(text.substr(at)).size) starts.push_back(at);
  if (starts.size() <= (is_first || is_last ? 3 : 5) * context_characters / 2)
    return {{Role::plain, std::string(text)}};
  std::string_view head = text.substr(0, starts[context_characters]);
  std::string_view tail = text.substr(starts[starts.size() - context_characters]);
  head = head.substr(0, head.rfind(' '));
  tail.remove_prefix(tail.find(' ') + 1);
  return {{Role::plain, is_first ? "" : std::string(head)},
          {Role::faint, is_first  ? "... "
                        : is_last ? " ..."
                                  : " ... "},
          {Role::plain, is_last ? "" : std::string(tail)}};
}

std::vector<Line> prose_details(const std::string& before, const std::string& after, bool in_full) {
  const std::vector<Stretch> stretches = difference_in_words(before, after);
  std::size_t shared = 0;
  for (const Stretch& stretch : stretches) shared += stretch.edit == Edit::kept ? stretch.text.size() : 0;
  std::vector<Line> lines;
  const bool only_grows = shared == std::min(before.size(), after.size()) && shared > 0;
  if (!only_grows &&
      static_cast<double>(2 * shared) < least_shared * static_cast<double>(before.size() + after.size())) {
    if (!before.empty()) lines.push_back({{Role::before, "- " + cut(before, in_full)}});
    if (!after.empty()) lines.push_back({{Role::after, "+ " + cut(after, in_full)}});
    return lines;
  }
  Line& line = lines.emplace_back();
  for (const Stretch& stretch : stretches) {
    if (stretch.edit != Edit::kept) {
      line.push_back({stretch.edit == Edit::deleted ? Role::deleted : Role::inserted, cut(stretch.text, in_full)});
    } else if (in_full) {
      line.push_back({Role::plain, std::string(stretch.text)});
    } else {
      const Line context = context_of(stretch.text, &stretch == &stretches.front(), &stretch == &stretches.back());
      line.insert(line.end(), context.begin(), context.end());
    }
  }
  return lines;
}

Line script_line(Edit edit, std::string_view text) {
  while (text.ends_with('\n') || text.ends_with('\r')) text.remove_suffix(1);
  if (edit == Edit::kept) return {{Role::plain, "  " + std::string(text)}};
  return {edit == Edit::deleted ? Span{Role::before, "- " + std::string(text)}
                                : Span{Role::after, "+ " + std::string(text)}};
}

std::vector<Line> script_details(const std::string& before, const std::string& after, bool in_full) {
  const std::vector<Stretch> stretches = difference_in_lines(before, after);
  std::vector<Line> details;
  std::size_t number = 1;  // Of the next line of the new script.
  for (const Stretch& stretch : stretches) {
    const std::vector<std::string_view> lines = lines_in(stretch.text);
    bool after_gap = false;
    for (std::size_t index = 0; index < lines.size(); ++index) {
      const bool follows_edit = index < context_lines && &stretch != &stretches.front();
      const bool precedes_edit = index + context_lines >= lines.size() && &stretch != &stretches.back();
      const bool shown = stretch.edit != Edit::kept || follows_edit || precedes_edit;
      if (shown && after_gap) details.push_back({{Role::faint, fmt::format("@ line {}", number + index)}});
      if (shown) details.push_back(script_line(stretch.edit, lines[index]));
      after_gap = !shown;
    }
    if (stretch.edit != Edit::deleted) number += lines.size();
  }
  if (!in_full && details.size() > most_script_lines + 1) {
    const std::string rest = counted(details.size() - most_script_lines, "more line");
    details.resize(most_script_lines);
    details.push_back({{Role::faint, "and " + rest}});
  }
  return details;
}

void say_values(Statement& statement, std::string before, std::string after) {
  statement.sentence.insert(
      statement.sentence.end(),
      {{Role::before, std::move(before)}, {Role::plain, " -> "}, {Role::after, std::move(after)}});
}

void say_texts(Statement& statement, const Change& change, bool in_full) {
  const auto text = [](const Value& value) { return value.exists() ? value.words : std::string(); };
  const auto is_short = [](const Value& value) {
    return value.words.size() <= 4 * short_text_columns && display_width(value.words) <= short_text_columns;
  };
  const auto shown = [](const Value& value) { return value.exists() ? '"' + value.words + '"' : value.words; };
  if (change.content == Content::prose && is_short(change.before) && is_short(change.after)) {
    return say_values(statement, shown(change.before), shown(change.after));
  }
  const std::string before = text(change.before);
  const std::string after = text(change.after);
  statement.sentence.push_back({Role::plain, before.empty() ? "added" : after.empty() ? "removed" : "changed"});
  statement.details = (change.content == Content::script ? script_details : prose_details)(before, after, in_full);
}

void say_members(Statement& statement, const Change& change) {
  if (!change.added.empty()) statement.sentence.push_back({Role::after, "+ " + joined(change.added)});
  if (!change.added.empty() && !change.removed.empty()) statement.sentence.push_back({Role::plain, "; "});
  if (!change.removed.empty()) statement.sentence.push_back({Role::before, "- " + joined(change.removed)});
}

void say_coming_or_going(Statement& statement, const Change& change, bool in_full) {
  const bool comes = change.op == Op::add;
  const Role role = comes ? Role::after : Role::before;
  const std::string& content = (comes ? change.after : change.before).words;
  statement.sentence.push_back({role, comes ? "added" : "removed"});
  if (!content.empty()) statement.sentence.push_back({Role::plain, ": " + cut(content, in_full)});
}

/// "(1, 2, 0), (3, 4, 0) and 12 more".
std::string places_in_words(const std::vector<Position>& places, bool in_full) {
  const std::size_t shown = in_full || places.size() <= most_places + 1 ? places.size() : most_places;
  std::string words;
  for (std::size_t index = 0; index < shown; ++index) words += (index == 0 ? "" : ", ") + to_string(places[index]);
  return shown == places.size() ? words : fmt::format("{} and {} more", words, places.size() - shown);
}

}  // namespace

Line Statement::first_line() const {
  Line line = heading;
  line.push_back({Role::plain, is_about_whole ? " " : ": "});
  line.insert(line.end(), sentence.begin(), sentence.end());
  return line;
}

Statement statement_of(const Change& change, bool in_full) {
  Statement statement{
      .op = change.op, .heading = {{Role::subject, change.subject}}, .is_about_field = !change.label.empty()};
  const bool is_move = change.op == Op::move && change.before.exists();
  if (change.position && change.places.empty() && !is_move) {
    statement.heading.push_back({Role::plain, " " + to_string(*change.position)});
  }
  if (!change.label.empty()) statement.sentence.push_back({Role::plain, change.label + " "});
  if (is_move) {
    statement.is_about_whole = true;
    statement.sentence.push_back({Role::plain, change.topic == Topic::file ? "renamed " : "moved "});
    say_values(statement, change.before.words, change.after.words);
    if (!change.summary.empty()) statement.sentence.push_back({Role::plain, " " + change.summary});
  } else if (!change.summary.empty()) {
    statement.sentence.push_back(
        {Role::plain, change.summary + (change.area ? ", " + area_in_words(*change.area) : "")});
  } else if (change.op != Op::modify) {
    statement.is_about_whole = change.label.empty();
    say_coming_or_going(statement, change, in_full);
  } else if (change.content == Content::set) {
    say_members(statement, change);
  } else if (change.content == Content::value) {
    say_values(statement, cut(change.before.words, in_full), cut(change.after.words, in_full));
  } else {
    say_texts(statement, change, in_full);
  }
  if (!change.places.empty() && !change.area) {
    statement.heading.push_back({Role::plain, fmt::format(" x{}", change.places.size())});
    statement.details.push_back({{Role::faint, "at " + places_in_words(change.places, in_full)}});
  }
  return statement;
}

}  // namespace h3m::diff::detail
