#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "h3m/diff/detail/report/line_budget.hpp"
#include "h3m/diff/review.hpp"

/// What a report on one map or campaign says and in which order, in the terminal and in Markdown alike.
namespace h3m::diff::detail {

/// No report on one file has more lines, unless it is asked for in full. It leaves room for the lines that a command
/// prints around it, within 200.
inline constexpr std::size_t report_lines = 190;

struct Outline {
  std::vector<std::string> summary;  ///< Empty in a short report.
  Items items;
  std::vector<std::string> notes;  ///< They count what is not shown, and say how to see it.
};

/// `file` has the titles of the scenarios.
Outline outline_of(std::span<const Change> changes, const FileReview& file, bool in_full);

/// The same folding, for a list of changes without kinds or scenarios, such as the losses of a conversion.
Outline folded_list_of(std::span<const Change> changes);

std::string outline_as_text(const Outline& outline, bool color);

}  // namespace h3m::diff::detail
