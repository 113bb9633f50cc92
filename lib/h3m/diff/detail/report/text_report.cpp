#include <fmt/format.h>

#include <string>
#include <utility>
#include <vector>

#include "h3m/diff/detail/report/headings.hpp"
#include "h3m/diff/detail/report/outline.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::diff {
namespace {

class TextReport {
 public:
  explicit TextReport(const ReportStyle& style) : style_(style) {}

  std::string take() && { return std::move(text_); }

  void add_file(const FileReview& file, bool in_collection, bool only_counts) {
    const std::span<const Change> changes = in_collection ? detail::inner_changes(file) : file.changes;
    if (in_collection) {
      if (!only_counts) add_gap();
      text_ +=
          fmt::format("{}: {}\n", in(Style::bold, detail::title_of(file)), printable(detail::status_in_words(file)));
    }
    if (!only_counts) {
      add_outline(detail::outline_of(changes, file, style_.in_full), in_collection ? "  " : "");
    } else if (!in_collection) {
      add_table(detail::table_of_counts(file.changes));
    }
  }

  void add_outline(const detail::Outline& outline, const std::string& indent) {
    if (!outline.summary.empty()) text_ += indent + in(Style::underline, "Summary") + "\n";
    for (const std::string& line : outline.summary) text_ += indent + "  " + printable(line) + "\n";
    bool needs_gap = !outline.summary.empty();
    for (const detail::Item& item : outline.items) {
      if (needs_gap && (item.type == detail::ItemType::scenario || item.type == detail::ItemType::section)) add_gap();
      needs_gap = item.type != detail::ItemType::scenario;
      add_item(item, indent);
    }
    add_notes(outline.notes, indent);
  }

  void add_notes(std::span<const std::string> notes, const std::string& indent) {
    if (!notes.empty()) add_gap();
    for (const std::string& note : notes) text_ += indent + in(Style::dim, note) + "\n";
  }

 private:
  [[nodiscard]] std::string in(Style style, std::string_view text) const {
    return styled(printable(text), style, style_.color);
  }

  void add_gap() {
    if (!text_.empty()) text_ += '\n';
  }

  [[nodiscard]] std::string sign_of(Op op) const {
    switch (op) {
      case Op::add: return in(Style::green, "+");
      case Op::remove: return in(Style::red, "-");
      case Op::move: return in(Style::cyan, ">");
      default: return in(Style::yellow, "~");
    }
  }

  [[nodiscard]] std::string shown(const detail::Span& span) const {
    switch (span.role) {
      case detail::Role::subject: return in(Style::bold, span.text);
      case detail::Role::faint: return in(Style::dim, span.text);
      case detail::Role::before: return in(Style::red, span.text);
      case detail::Role::after: return in(Style::green, span.text);
      // The marks stay even with colours, which a space does not show.
      case detail::Role::deleted: return in(Style::red, "[-" + span.text + "-]");
      case detail::Role::inserted: return in(Style::green, "{+" + span.text + "+}");
      default: return printable(span.text);
    }
  }

  void add_line(std::string_view start, const detail::Line& line) {
    text_ += start;
    for (const detail::Span& span : line) text_ += shown(span);
    text_ += '\n';
  }

  void add_item(const detail::Item& item, const std::string& indent) {
    if (item.type == detail::ItemType::scenario || item.type == detail::ItemType::section) {
      const Style style = item.type == detail::ItemType::scenario ? Style::bold : Style::underline;
      text_ += indent + in(style, item.line.front().text) + "\n";
      return;
    }
    const std::string margin = indent + (item.type == detail::ItemType::nested  ? "    "
                                         : item.type == detail::ItemType::topic ? "# "
                                                                                : "");
    add_line(item.type == detail::ItemType::change ? margin + sign_of(item.op) + " " : margin, item.line);
    for (const detail::Line& line : item.details) add_line(margin + "    ", line);
  }

  void add_table(const std::vector<std::vector<std::string>>& rows) {
    constexpr std::size_t columns = 10;
    for (const std::vector<std::string>& row : rows) {
      std::string line = pad_right(row.front(), columns - 2);
      for (std::size_t index = 1; index < row.size(); ++index) line += pad_left(row[index], columns);
      text_ += (&row == rows.data() ? in(Style::bold, line) : line) + "\n";
    }
  }

  ReportStyle style_;
  std::string text_;
};

std::string text_of_files(const Review& review, const ReportStyle& style, bool only_counts) {
  TextReport report(style);
  for (const FileReview& file : review.files) report.add_file(file, review.is_collection, only_counts);
  if (review.filtered_out != 0) report.add_notes(std::vector{detail::filtered_in_words(review) + "."}, "");
  return std::move(report).take();
}

}  // namespace

std::string detail::outline_as_text(const Outline& outline, bool color) {
  TextReport report({.color = color});
  report.add_outline(outline, "");
  return std::move(report).take();
}

std::string to_text(std::span<const Change> changes, const ReportStyle& style) {
  return detail::outline_as_text(detail::outline_of(changes, {}, style.in_full), style.color);
}

std::string to_text(const Review& review, const ReportStyle& style) { return text_of_files(review, style, false); }

std::string to_stat(const Review& review, const ReportStyle& style) { return text_of_files(review, style, true); }

std::string to_summary(const Review& review) {
  if (review.is_collection) return detail::totals_in_words(review);
  if (review.files.empty()) return "no changes";
  const std::vector<Change>& changes = review.files.front().changes;
  return fmt::format("{}: {}", counted(std::ssize(changes), "change"), detail::counts_in_words(changes));
}

}  // namespace h3m::diff
