#pragma once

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

struct Statement {
  Op op = Op::modify;
  Line heading;                 ///< "Monster Archangel (12, 40, 0)".
  Line sentence;                ///< "count 20 -> 35", "added: owner Red".
  bool is_about_whole = false;  ///< The sentence follows the heading without a colon.
  bool is_about_field = false;
  std::vector<Line> details;  ///< The difference of a long text.

  /// The heading and the sentence.
  [[nodiscard]] Line first_line() const;
};

/// Without `in_full`, long texts and lists are cut.
Statement statement_of(const Change& change, bool in_full);

}  // namespace h3m::diff::detail
