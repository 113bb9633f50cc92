#pragma once

#include <memory>
#include <string_view>

namespace re2 {
class RE2;
}

namespace h3m::index::detail {

/// A pattern in the syntax of RE2, which needs time linear in the text. RE2's own \w, \d, \s, \b and [[:alpha:]] know
/// only ASCII; here they know every alphabet.
class RegularExpression {
 public:
  /// Throws an Error that says what is wrong with the pattern.
  explicit RegularExpression(std::string_view pattern);
  RegularExpression(const RegularExpression&) = delete;
  RegularExpression& operator=(const RegularExpression&) = delete;
  ~RegularExpression();

  /// Whether it matches any part of the text.
  [[nodiscard]] bool is_in(std::string_view text) const;

 private:
  std::unique_ptr<re2::RE2> without_boundaries_;  ///< Takes \b and \B to hold everywhere.
  std::unique_ptr<re2::RE2> for_marked_text_;     ///< Only if the pattern has one of them.
};

}  // namespace h3m::index::detail
