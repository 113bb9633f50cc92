#include "h3m/diff/detail/report/statement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <utility>

#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/diff/detail/compare/text_difference.hpp"
#include "h3m/diff/detail/report/change_groups.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

constexpr std::size_t short_text_columns = 40;
constexpr std::size_t long_text_columns = 240;
constexpr std::size_t word_diff_columns = 400;
constexpr std::size_t code_columns = 140;
constexpr std::size_t context_characters = 36;
constexpr std::size_t context_lines = 2;
constexpr std::size_t most_names = 10;

/// Texts that share less than this are shown one above the other, since a word diff would be unreadable.
constexpr double least_shared = 0.4;

/// Unchanged text, without the middle if it is long. Next to the start or the end of the whole text nothing needs
/// context.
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

/// Empty if the texts have too little in common.
Line word_diff(std::string_view before, std::string_view after, bool in_full) {
  const std::vector<Segment> segments = difference_in_words(before, after);
  std::size_t shared = 0;
  for (const Segment& segment : segments) shared += segment.edit == Edit::kept ? segment.text.size() : 0;
  const bool only_grows = shared == std::min(before.size(), after.size()) && shared > 0;
  if (!only_grows && static_cast<double>(2 * shared) < least_shared * static_cast<double>(before.size() + after.size()))
    return {};
  Line line;
  for (const Segment& segment : segments) {
    if (segment.edit != Edit::kept) {
      line.push_back({segment.edit == Edit::deleted ? Role::deleted : Role::inserted, std::string(segment.text)});
    } else if (in_full) {
      line.push_back({Role::plain, std::string(segment.text)});
    } else {
      const Line context = context_of(segment.text, &segment == &segments.front(), &segment == &segments.back());
      line.insert(line.end(), context.begin(), context.end());
    }
  }
  return line;
}

std::string_view without_line_end(std::string_view line) {
  while (line.ends_with('\n') || line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

Line line_with_sign(Edit edit, std::string_view text) {
  if (edit == Edit::kept) return {{Role::plain, "  " + std::string(text)}};
  return {edit == Edit::deleted ? Span{Role::before, "- " + std::string(text)}
                                : Span{Role::after, "+ " + std::string(text)}};
}

/// Puts one change into words.
class StatementWriter {
 public:
  StatementWriter(const Change& change, bool in_full)
      : change_(change),
        in_full_(in_full),
        statement_{.op = op_on_subject(change), .heading = {{Role::subject, change.subject}}, .field = change.field} {}

  Statement write() && {
    const bool is_move = change_.op == Op::move && change_.before.exists();
    statement_.is_about_field = !change_.label.empty();
    if (change_.position && change_.places.empty() && !is_move)
      statement_.heading.push_back({Role::plain, " " + to_string(*change_.position)});
    if (!change_.label.empty()) say(change_.label + " ");
    if (is_move) {
      say_move();
    } else if (!change_.summary.empty()) {
      say(change_.summary + (change_.area ? ", " + area_in_words(*change_.area) : ""));
    } else if (change_.op != Op::modify) {
      say_added_or_removed();
    } else if (change_.content == Content::set) {
      say_members();
    } else if (change_.content == Content::value) {
      say_values(cut(change_.before.words), cut(change_.after.words));
    } else {
      say_texts();
    }
    if (!change_.places.empty() && !change_.area) say_places();
    if (in_full_ && !change_.cause.empty()) say(" (done by the editor after " + change_.cause + ")", Role::faint);
    return std::move(statement_);
  }

  Statement write_script(std::size_t changes) && {
    statement_.op = Op::modify;
    statement_.changes = changes;
    statement_.is_about_whole = change_.kind == change_.code->kind;
    if (statement_.is_about_whole) {
      say("changed");
      add_line_diff(change_.code->before, change_.code->after);
    } else {
      say(fmt::format("{}, shown with its {} changes", counted(changes, "change"), word_for(change_.code->kind)));
    }
    return std::move(statement_);
  }

 private:
  void say(std::string text, Role role = Role::plain) { statement_.sentence.push_back({role, std::move(text)}); }

  std::string cut(const std::string& text) {
    std::string shown = in_full_ ? text : shorten(text, long_text_columns);
    statement_.is_cut |= shown != text;
    return shown;
  }

  std::string some_of(std::vector<std::string> names) {
    statement_.is_cut |= !in_full_ && names.size() > most_names + 1;
    const std::size_t most = in_full_ ? names.size() : most_names;
    return first_of(std::move(names), most);
  }

  void add_detail(Line line, std::size_t columns) {
    if (!in_full_) statement_.is_cut |= cut_line(line, columns);
    statement_.details.push_back(std::move(line));
  }

  void say_values(std::string before, std::string after) {
    say(std::move(before), Role::before);
    say(" -> ");
    say(std::move(after), Role::after);
  }

  void say_move() {
    statement_.is_about_whole = true;
    say(change_.topic == Topic::file ? "renamed " : "moved ");
    say_values(change_.before.words, change_.after.words);
    if (!change_.summary.empty()) say(" " + change_.summary);
  }

  void say_added_or_removed() {
    const bool comes = change_.op == Op::add;
    const std::string& content = (comes ? change_.after : change_.before).words;
    statement_.is_about_whole = change_.label.empty();
    say(comes ? "added" : "removed", comes ? Role::after : Role::before);
    if (change_.content != Content::script) {
      if (!content.empty()) say(": " + cut(content));
      return;
    }
    statement_.details_are_code = true;
    for (const std::string_view line : lines_in(content))
      add_detail(line_with_sign(comes ? Edit::inserted : Edit::deleted, without_line_end(line)), code_columns);
  }

  void say_members() {
    if (!change_.added.empty()) say("+ " + some_of(change_.added), Role::after);
    if (!change_.added.empty() && !change_.removed.empty()) say("; ");
    if (!change_.removed.empty()) say("- " + some_of(change_.removed), Role::before);
  }

  void say_texts() {
    const auto text = [](const Value& value) { return value.exists() ? value.words : std::string(); };
    const auto is_short = [](const Value& value) {
      return value.words.size() <= 4 * short_text_columns && display_width(value.words) <= short_text_columns;
    };
    const auto shown = [](const Value& value) { return value.exists() ? '"' + value.words + '"' : value.words; };
    if (change_.content == Content::prose && is_short(change_.before) && is_short(change_.after))
      return say_values(shown(change_.before), shown(change_.after));
    const std::string before = text(change_.before);
    const std::string after = text(change_.after);
    say(before.empty() ? "added" : after.empty() ? "removed" : "changed");
    if (change_.content == Content::script) return add_line_diff(before, after);
    if (Line line = word_diff(before, after, in_full_); !line.empty())
      return add_detail(std::move(line), word_diff_columns);
    if (!before.empty()) add_detail(line_with_sign(Edit::deleted, before), long_text_columns);
    if (!after.empty()) add_detail(line_with_sign(Edit::inserted, after), long_text_columns);
  }

  void add_line_diff(const std::string& before, const std::string& after) {
    statement_.details_are_code = true;
    const std::vector<Segment> segments = difference_in_lines(before, after);
    std::size_t number = 1;  // Of the next line of the new script.
    for (std::size_t at = 0; at < segments.size(); ++at) {
      const std::vector<std::string_view> lines = lines_in(segments[at].text);
      if (segments[at].edit == Edit::kept) {
        add_context(lines, number, at > 0, at + 1 < segments.size());
      } else if (at + 1 < segments.size() && add_long_lines(lines, segments[at + 1])) {
        ++at;
      } else {
        for (const std::string_view line : lines)
          add_detail(line_with_sign(segments[at].edit, without_line_end(line)), code_columns);
      }
      if (segments[at].edit != Edit::deleted) number += lines.size();
    }
  }

  void add_context(const std::vector<std::string_view>& lines, std::size_t number, bool after_edit, bool before_edit) {
    bool after_gap = false;
    for (std::size_t index = 0; index < lines.size(); ++index) {
      const bool shown =
          (after_edit && index < context_lines) || (before_edit && index + context_lines >= lines.size());
      if (shown && after_gap) statement_.details.push_back({{Role::faint, fmt::format("@ line {}", number + index)}});
      after_gap = !shown;
      if (!shown) continue;
      cut_line(statement_.details.emplace_back(line_with_sign(Edit::kept, without_line_end(lines[index]))),
               code_columns);
    }
  }

  /// Cutting a long line, such as a message, could cut off the edit. Where lines were replaced one for one, a long one
  /// gets a word diff instead.
  bool add_long_lines(const std::vector<std::string_view>& deleted, const Segment& next) {
    if (in_full_ || next.edit != Edit::inserted) return false;
    const std::vector<std::string_view> inserted = lines_in(next.text);
    const auto is_long = [](std::string_view line) { return display_width(line) > code_columns; };
    if (inserted.size() != deleted.size() || std::none_of(inserted.begin(), inserted.end(), is_long)) return false;
    for (std::size_t index = 0; index < deleted.size(); ++index) {
      const std::string_view before = without_line_end(deleted[index]);
      const std::string_view after = without_line_end(inserted[index]);
      if (Line line = is_long(after) ? word_diff(before, after, false) : Line(); !line.empty()) {
        line.insert(line.begin(), {Role::plain, "~ "});
        add_detail(std::move(line), word_diff_columns);
      } else {
        add_detail(line_with_sign(Edit::deleted, before), code_columns);
        add_detail(line_with_sign(Edit::inserted, after), code_columns);
      }
    }
    return true;
  }

  void say_places() {
    std::vector<std::string> places;
    places.reserve(change_.places.size());
    for (const Position at : change_.places) places.push_back(to_string(at));
    statement_.heading.push_back({Role::plain, fmt::format(" x{}", places.size())});
    statement_.details.push_back({{Role::faint, "at " + some_of(std::move(places))}});
  }

  const Change& change_;
  bool in_full_;
  Statement statement_;
};

Line with_heading(const Statement& statement, const Line& sentence) {
  Line line = statement.heading;
  line.push_back({Role::plain, statement.is_about_whole ? " " : ": "});
  line.insert(line.end(), sentence.begin(), sentence.end());
  return line;
}

}  // namespace

std::size_t width_of(const Line& line) {
  std::size_t width = 0;
  for (const Span& span : line) width += display_width(span.text);
  return width;
}

bool cut_line(Line& line, std::size_t columns) {
  constexpr std::size_t least_of_span = 12;
  if (width_of(line) <= columns) return false;
  // Cutting only the end would hide the new value of "old -> new".
  const auto is_value = [](const Span& span) { return span.role == Role::before || span.role == Role::after; };
  const auto first_value = std::find_if(line.begin(), line.end(), is_value);
  if (first_value != line.end() && std::any_of(first_value + 1, line.end(), is_value)) {
    const std::size_t others = width_of(line) - display_width(first_value->text);
    first_value->text = shorten(first_value->text, std::max(columns / 4, columns - std::min(columns, others)));
    if (width_of(line) <= columns) return true;
  }
  auto last = line.begin();
  for (; display_width(last->text) <= columns; ++last) columns -= display_width(last->text);
  *last = columns < least_of_span ? Span{Role::faint, "..."} : Span{last->role, shorten(last->text, columns)};
  line.erase(last + 1, line.end());
  return true;
}

std::string first_of(std::vector<std::string> names, std::size_t most) {
  if (names.size() <= most + 1) return joined(names);
  const auto rest = static_cast<std::int64_t>(names.size() - most);
  names.resize(most);
  return fmt::format("{} and {} more", joined(names), with_separators(rest));
}

Line Statement::first_line() const { return with_heading(*this, sentence); }

Line Statement::sentence_with_details() const {
  Line line = sentence;
  if (details.empty()) return line;
  if (details_are_code) {
    const auto edited = std::count_if(details.begin(), details.end(), [](const Line& one) {
      return one.size() > 1 || one.front().role == Role::before || one.front().role == Role::after;
    });
    line.push_back({Role::faint, " (" + counted(edited, "line") + ")"});
    return line;
  }
  // Of two texts the last is the new one.
  Line gist = details.back();
  const Role role = gist.front().role;
  if (role == Role::before || role == Role::after) gist.front().text.erase(0, std::string_view("+ ").size());
  line.push_back({Role::plain, role == Role::faint ? ", " : details.size() > 1 ? " to: " : ": "});
  line.insert(line.end(), gist.begin(), gist.end());
  return line;
}

Line Statement::only_line() const { return with_heading(*this, sentence_with_details()); }

Statement statement_of(const Change& change, bool in_full) { return StatementWriter(change, in_full).write(); }

Statement statement_of_script(const Change& first, std::size_t changes, bool in_full) {
  return StatementWriter(first, in_full).write_script(changes);
}

}  // namespace h3m::diff::detail
