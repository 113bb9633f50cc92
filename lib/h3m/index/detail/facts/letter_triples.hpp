#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace h3m::index::detail {

/// How often each run of three letters occurs in the languages with Latin or Cyrillic letters: a naive Bayes model.
/// text/statistics/README.md says where the numbers come from.
class LetterTriples {
 public:
  static constexpr std::size_t most_languages = 32;

  /// How unlikely some text is in each language, in the order of `languages`.
  using Bits = std::array<std::int32_t, most_languages>;

  static const LetterTriples& get();

  /// Their tags, such as "pl".
  [[nodiscard]] const std::vector<std::string_view>& languages() const { return languages_; }

  /// The word is in small letters. It has one triple for each letter, since its ends count as letters.
  void add_word(std::u32string_view word, Bits& bits) const;

 private:
  using Costs = std::array<std::uint8_t, most_languages>;

  LetterTriples();

  std::vector<std::string_view> languages_;
  std::unordered_map<std::uint64_t, Costs> triples_;
  std::vector<Costs> letters_;  ///< By character: what a triple costs that has it in the middle and is not listed.
};

}  // namespace h3m::index::detail
