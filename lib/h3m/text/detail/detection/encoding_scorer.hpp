#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/text/detail/code_pages/code_page.hpp"
#include "h3m/text/detail/detection/language_model.hpp"
#include "h3m/text/encoding.hpp"

/// How encodings are told apart: some words are decoded in each, and the result most like a known language is taken.
namespace h3m::detail {

/// A language that is written in an encoding, and how unusual that is, in bits.
struct LanguagePrior {
  const LanguageModel* language;
  int bits;
};

struct CandidateEncoding {
  Encoding encoding;
  std::optional<SingleByteCodePage> page;  ///< If set, it stands for the encoding.
  std::vector<LanguagePrior> languages;
  int rarity_bits = 0;  ///< How unusual the encoding is. It counts only when candidates are compared.

  [[nodiscard]] std::string decode(std::string_view bytes) const {
    return page ? page->decode(bytes) : h3m::decode(bytes, encoding);
  }
};

/// A candidate for each of `all_encodings()`, in that order, with the languages of maps.
std::span<const CandidateEncoding> map_candidates();

const CandidateEncoding& candidate_for(Encoding encoding);

/// A few words from a string, around its bytes outside ASCII.
struct Snippet {
  std::string words;
  bool cut = false;  ///< It may end in the middle of a character.

  /// Takes the next such words from the start of `rest`. There are none if all of it is ASCII.
  static Snippet take_from(std::string_view& rest);

  /// How unlikely the words are in that encoding, in its likeliest language. May stop counting above `limit`.
  [[nodiscard]] int bits(const CandidateEncoding& candidate, int limit) const;
};

/// Whether a string is valid UTF-8 and too long to be so by chance.
bool is_surely_utf8(std::string_view bytes);

struct BestCandidate {
  std::size_t index = 0;  ///< The first of the best; 0 if all text is ASCII.
  double confidence = 1;  ///< The probability that it decodes the text correctly.
};

/// Looks at as many snippets as it takes, spread over all the strings. `penalties` has the bits that are added to
/// each candidate's score.
BestCandidate best_candidate(std::span<const std::string_view> strings, std::span<const CandidateEncoding> candidates,
                             std::span<const int> penalties = {});

}  // namespace h3m::detail
