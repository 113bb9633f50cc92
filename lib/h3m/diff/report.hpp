#pragma once

#include <span>
#include <string>

#include "h3m/diff/review.hpp"

/// Changes for people and for programs. Text from a map stays text in each form.
namespace h3m::diff {

struct ReportStyle {
  bool color = false;    ///< For a terminal.
  bool in_full = false;  ///< Nothing is cut or folded. Without it, the report on one file has under 200 lines.
};

/// A line or a few for each change, under a heading for each kind. A long report opens with a summary. Empty if there
/// are no changes.
std::string to_text(std::span<const Change> changes, const ReportStyle& style = {});
std::string to_text(const Review& review, const ReportStyle& style = {});

/// Only the counts: by topic and kind for two maps, and a line for each file of a collection.
std::string to_stat(const Review& review, const ReportStyle& style = {});

/// One line: "15 changes: 12 gameplay, 3 text", or "2 changed, 1 added, 40 unchanged".
std::string to_summary(const Review& review);

std::string to_json(const Review& review);

/// For a pull request. Without `in_full` it keeps below the size of a GitHub comment.
std::string to_markdown(const Review& review, const ReportStyle& style = {});

/// One page that needs nothing else. It shows the maps if the review has pictures.
std::string to_html(const Review& review);

}  // namespace h3m::diff
