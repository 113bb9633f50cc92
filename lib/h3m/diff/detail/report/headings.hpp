#pragma once

#include <span>
#include <string>
#include <vector>

#include "h3m/diff/review.hpp"

/// The titles and totals that all forms of a report share.
namespace h3m::diff::detail {

/// "Towns".
std::string title_of(Subtopic subtopic);

/// "Gameplay".
std::string title_of(Kind kind);

/// `Scenario 2 "The Ford"`.
std::string title_of(const FileReview& file, std::size_t scenario);

/// "a.h3m", or "a.h3m -> b.h3m".
std::string title_of(const FileReview& file);

/// "12 gameplay, 3 text".
std::string counts_in_words(std::span<const Change> changes);

/// The status of a file of a collection: "renamed; 12 gameplay, 3 text".
std::string status_in_words(const FileReview& file);

/// "2 changed, 1 added, 40 unchanged".
std::string totals_in_words(const Review& review);

/// The line that counts what a filter has left out. Empty if that is nothing.
std::string filtered_in_words(const Review& review);

/// The changes that a file of a collection lists below its status.
std::span<const Change> inner_changes(const FileReview& file);

/// A heading row, then for each topic with changes how many it has of each kind.
std::vector<std::vector<std::string>> table_of_counts(std::span<const Change> changes);

}  // namespace h3m::diff::detail
