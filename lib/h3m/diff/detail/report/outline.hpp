#pragma once

#include <span>
#include <string>
#include <vector>

#include "h3m/diff/detail/report/statement.hpp"
#include "h3m/diff/review.hpp"

/// How a review is divided for reading, in the terminal and in Markdown alike.
namespace h3m::diff::detail {

struct Item {
  int depth = 0;  ///< 1 for a field under the heading of its subject.
  Op op = Op::modify;
  Line line;
  std::vector<Line> details;
};

/// The changes of one kind in one map.
struct Section {
  std::size_t scenario = 0;
  Kind kind = Kind::gameplay;
  std::span<const Change> changes;
};

std::vector<Section> sections_of(std::span<const Change> changes);

/// The changes to one subject go under one heading. Without `in_full`, one edit made in many places is one item.
std::vector<Item> items_of(std::span<const Change> changes, bool in_full);

/// "Gameplay".
std::string title_of(Kind kind);

/// `Scenario 2 "The Ford"`.
std::string title_of(const FileReview& file, std::size_t scenario);

/// "a.h3m", or "a.h3m -> b.h3m".
std::string title_of(const FileReview& file);

/// "12 gameplay, 3 text".
std::string counts_in_words(std::span<const Change> changes);

/// What became of a file of a collection: "renamed; 12 gameplay, 3 text".
std::string fate_in_words(const FileReview& file);

/// "2 changed, 1 added, 40 unchanged".
std::string totals_in_words(const Review& review);

/// The changes that a file of a collection lists below its fate.
std::span<const Change> inner_changes(const FileReview& file);

/// A heading row, then for each topic with changes how many it has of each kind.
std::vector<std::vector<std::string>> table_of_counts(std::span<const Change> changes);

}  // namespace h3m::diff::detail
