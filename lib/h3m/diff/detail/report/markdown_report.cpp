#include <fmt/format.h>

#include <string>
#include <utility>

#include "h3m/diff/detail/report/headings.hpp"
#include "h3m/diff/detail/report/outline.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::diff {
namespace {

/// GitHub refuses a comment of more than 65,536 characters.
constexpr std::size_t comment_bytes = 60'000;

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

std::string markdown_of(const detail::Line& line, bool is_code = false) {
  std::string text;
  for (const detail::Span& span : line) text += markdown_of(span);
  if (!is_code) return text;
  // A page would drop the indentation.
  for (std::size_t at = 0; (at = text.find("  ", at)) != std::string::npos;) text.replace(at, 2, "&nbsp;&nbsp;");
  return "<code>" + text + "</code>";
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
                        escape_markdown(detail::status_in_words(file))));
      }
    }
    for (const FileReview& file : review.files) add_file(file, review.is_collection);
    if (review.filtered_out != 0) text_ += "\n" + escape_markdown(detail::filtered_in_words(review)) + ".\n";
    if (is_cut_) text_ += "\nThe rest is left out, to fit in a comment. `--verbose` shows all.\n";
    return std::move(text_);
  }

 private:
  void add(const std::string& part) {
    is_cut_ = is_cut_ || (!in_full_ && text_.size() + part.size() > comment_bytes);
    if (!is_cut_) text_ += part;
  }

  void add_file(const FileReview& file, bool in_collection) {
    const std::span<const Change> changes = in_collection ? detail::inner_changes(file) : file.changes;
    if (changes.empty() || is_cut_) return;
    if (in_collection) add(fmt::format("\n### {}\n", escape_markdown(detail::title_of(file))));
    const detail::Outline outline = detail::outline_of(changes, file, in_full_);
    if (!outline.summary.empty()) add("\n");
    for (const std::string& line : outline.summary) add("- " + escape_markdown(line) + "\n");
    // Below a summary, the sections start out closed.
    for (const detail::Item& item : outline.items) add_item(item, outline.summary.empty());
    end_section();
    for (const std::string& note : outline.notes) add("\n" + escape_markdown(note) + "\n");
  }

  void add_item(const detail::Item& item, bool is_open) {
    std::string line = markdown_of(item.line);
    for (const detail::Line& detail : item.details) line += "<br>" + markdown_of(detail, item.details_are_code);
    switch (item.type) {
      case detail::ItemType::scenario: end_section(); return add("\n#### " + line + "\n");
      case detail::ItemType::section:
        end_section();
        add(fmt::format("\n<details{}><summary>{}</summary>\n\n", is_open ? " open" : "", item.line.front().text));
        in_section_ = !is_cut_;
        return;
      case detail::ItemType::change: return add("- " + line + "\n");
      case detail::ItemType::nested: return add("  - " + line + "\n");
      default: return add("\n" + line + "\n\n");
    }
  }

  void end_section() {
    if (std::exchange(in_section_, false)) text_ += "\n</details>\n";
  }

  bool in_full_;
  bool is_cut_ = false;
  bool in_section_ = false;
  std::string text_;
};

}  // namespace

std::string to_markdown(const Review& review, const ReportStyle& style) { return MarkdownReport(style).write(review); }

}  // namespace h3m::diff
