#include <fmt/format.h>

#include "h3m/diff/detail/report/outline.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::diff {
namespace {

/// GitHub refuses a comment of more than 65,536 characters.
constexpr std::size_t comment_bytes = 60'000;

/// A longer section starts out closed.
constexpr std::size_t most_open_changes = 25;

/// Tags and not asterisks, which fail next to spaces and punctuation.
std::string markdown_of(const detail::Span& span) {
  std::string text = escape_markdown(span.text);
  switch (span.role) {
    case detail::Role::subject: return "<b>" + text + "</b>";
    case detail::Role::deleted: return "<del>" + text + "</del>";
    case detail::Role::inserted: return "<ins>" + text + "</ins>";
    default: return text;
  }
}

std::string markdown_of(const detail::Line& line) {
  std::string text;
  for (const detail::Span& span : line) text += markdown_of(span);
  return text;
}

class MarkdownReport {
 public:
  explicit MarkdownReport(const ReportStyle& style) : in_full_(style.in_full) {}

  std::string write(const Review& review) && {
    const std::string title =
        review.old_path == review.new_path ? review.new_path : review.old_path + " -> " + review.new_path;
    text_ = fmt::format("## {}\n\n{}\n", escape_markdown(title), to_summary(review));
    if (review.is_collection && !review.files.empty()) {
      text_ += "\n| File | Changes |\n|---|---|\n";
      for (const FileReview& file : review.files) {
        add(fmt::format("| {} | {} |\n", escape_markdown(detail::title_of(file)),
                        escape_markdown(detail::fate_in_words(file))));
      }
    }
    for (const FileReview& file : review.files) add_file(file, review.is_collection);
    if (is_cut_) text_ += "\nThe rest is left out, to fit in a comment. `--verbose` shows all.\n";
    return std::move(text_);
  }

 private:
  void add(const std::string& part) {
    is_cut_ = is_cut_ || (!in_full_ && text_.size() + part.size() > comment_bytes);
    if (!is_cut_) text_ += part;
  }

  void add_table(const std::vector<std::vector<std::string>>& rows) {
    text_ += '\n';
    for (const std::vector<std::string>& row : rows) {
      text_ += "| " + joined(row, " | ") + " |\n";
      if (&row == rows.data()) text_ += "|---|" + joined(std::vector<std::string>(row.size() - 1, "--:|"), "") + "\n";
    }
  }

  void add_file(const FileReview& file, bool in_collection) {
    const std::span<const Change> changes = in_collection ? detail::inner_changes(file) : file.changes;
    if (changes.empty()) return;
    if (in_collection) {
      add(fmt::format("\n### {}\n", escape_markdown(detail::title_of(file))));
    } else if (changes.size() > most_open_changes) {
      add_table(detail::table_of_counts(changes));
    }
    std::size_t scenario = 0;
    for (const detail::Section& section : detail::sections_of(changes)) {
      if (std::exchange(scenario, section.scenario) != section.scenario) {
        add(fmt::format("\n#### {}\n", escape_markdown(detail::title_of(file, scenario))));
      }
      add_section(section);
    }
  }

  void add_section(const detail::Section& section) {
    add(fmt::format("\n<details{}><summary>{} ({})</summary>\n\n",
                    section.changes.size() <= most_open_changes ? " open" : "", detail::title_of(section.kind),
                    with_separators(std::ssize(section.changes))));
    if (is_cut_) return;
    for (const detail::Item& item : detail::items_of(section.changes, in_full_)) {
      const std::string margin(2 * static_cast<std::size_t>(item.depth), ' ');
      std::string entry = margin + "- " + markdown_of(item.line);
      for (const detail::Line& line : item.details) entry += "<br>" + markdown_of(line);
      add(entry + "\n");
    }
    text_ += "\n</details>\n";
  }

  bool in_full_;
  bool is_cut_ = false;
  std::string text_;
};

}  // namespace

std::string to_markdown(const Review& review, const ReportStyle& style) { return MarkdownReport(style).write(review); }

}  // namespace h3m::diff
