#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "h3m/diff/detail/report/statement.hpp"

/// Shares a number of lines among the parts of a report, so that no report outgrows it.
namespace h3m::diff::detail {

enum class ItemType {
  scenario,  ///< The heading of one map of a campaign. An empty line goes with it, as with the next.
  section,   ///< The heading of one kind of changes.
  topic,
  change,
  nested,  ///< Belongs to the change above it.
  rest,    ///< Counts the changes that found no room.
};

/// A line of a report, with the lines that hang below it.
struct Item {
  ItemType type = ItemType::change;
  Op op = Op::modify;
  Line line;
  std::vector<Line> details;
  bool details_are_code = false;
  bool is_cut = false;           ///< A text or a list in it is not whole.
  std::size_t shown = 0;         ///< The changes that it shows.
  std::size_t only_counted = 0;  ///< The changes that it counts, and that no line shows.
};

using Items = std::vector<Item>;

/// A part of a report that can be told in more lines or in fewer.
struct Part {
  std::size_t changes = 1;
  std::size_t least_lines = 1;
  std::size_t fair_lines = 1;  ///< With these it names each subject. All parts get them before any gets more.
  std::size_t most_lines = 1;  ///< With these it leaves nothing out.
  int weight = 1;              ///< Its share of the spare lines.
  std::string name;            ///< For the line that counts it, if it gets no line of its own: "towns". May be empty.
  /// Takes no more lines than it is given, which are from `least_lines` to `most_lines`.
  std::function<Items(std::size_t lines)> tell;
};

/// All parts in order, in at most that many lines, which is at least 1. Lines that one part does not need go to the
/// others. The parts at the end that get no line at all are counted by an item of the type `rest`.
Items share_lines(const std::vector<Part>& parts, std::size_t lines);

/// One part that is made of others, below a heading.
Part part_with_heading(Item heading, std::vector<Part> parts, int weight);

/// "... and 30 more changes".
Item rest_item(std::size_t changes, ItemType type);

}  // namespace h3m::diff::detail
