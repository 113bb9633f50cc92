#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "h3m/diff/change.hpp"

/// A change in words, before it is given the form of a terminal, a page or Markdown.
namespace h3m::diff::detail {

enum class Role {
  plain,
  subject,
  faint,
  before,  ///< A whole old value.
  after,
  deleted,  ///< Part of a text, which needs marks where there is no colour.
  inserted,
};

/// Its text may be anything from a map.
struct Span {
  Role role;
  std::string text;
};

using Line = std::vector<Span>;

std::size_t width_of(const Line& line);

/// Cuts a line to about that many columns, and ends it with "...". Returns whether anything was cut.
bool cut_line(Line& line, std::size_t columns);

/// "(1, 2, 0), (3, 4, 0) and 12 more".
std::string first_of(std::vector<std::string> names, std::size_t most);

struct Statement {
  Op op = Op::modify;
  Line heading;                 ///< "Monster Archangel (12, 40, 0)".
  Line sentence;                ///< "count 20 -> 35", "added: owner Red".
  bool is_about_whole = false;  ///< The sentence follows the heading without a colon.
  bool is_about_field = false;
  std::vector<Line> details;  ///< The difference of a long text, or a list of places.
  bool details_are_code = false;
  bool is_cut = false;      ///< A long text or list in it is not whole.
  std::size_t changes = 1;  ///< How many it stands for.
  std::string field;        ///< As in Change.

  /// The heading and the sentence.
  [[nodiscard]] Line first_line() const;

  /// The sentence, followed by the gist of the details.
  [[nodiscard]] Line sentence_with_details() const;

  /// The heading and that sentence.
  [[nodiscard]] Line only_line() const;
};

/// Without `in_full`, long texts and lists are cut.
Statement statement_of(const Change& change, bool in_full);

/// For all changes of one kind to the actions of one script: the lines that differ.
Statement statement_of_script(const Change& first, std::size_t changes, bool in_full);

}  // namespace h3m::diff::detail
