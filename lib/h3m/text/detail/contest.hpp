#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/text/detail/language.hpp"
#include "h3m/text/encoding.hpp"

/// How encodings are told apart: some words are decoded in each, and the reading that looks most like a language wins.
namespace h3m::detail {

/// A language that is written in an encoding, and how unusual that is, in bits.
struct Usage {
  const Language* language;
  int bits;
};

/// One way to read the bytes.
struct Reading {
  std::function<std::string(std::string_view)> decode;
  std::vector<Usage> usages;
  int rarity_bits = 0;  ///< How unusual the encoding is. It counts only when readings are compared.
};

/// A reading for each of `all_encodings()`, in that order, with the languages of maps.
std::span<const Reading> map_readings();

const Reading& reading_of(Encoding encoding);

/// A few words from a string, around its bytes outside ASCII.
struct Snippet {
  std::string words;
  bool cut = false;  ///< It may end in the middle of a character.

  /// Takes the next such words from the start of `rest`. There are none if all of it is ASCII.
  static Snippet take_from(std::string_view& rest);

  /// How unlikely the words are when read that way, in its likeliest language.
  [[nodiscard]] int bits(const Reading& reading, int enough) const;
};

/// Whether a string is valid UTF-8 for so long that it is no accident.
bool is_surely_utf8(std::string_view bytes);

struct Verdict {
  std::size_t winner = 0;  ///< An index into the readings. The first wins a tie, and wins if all is ASCII.
  double confidence = 1;   ///< That the text is what the winner makes of it.
};

/// Looks at as many snippets as it takes, spread over all the strings. `handicaps` has, for each reading, the
/// bits by which it starts behind.
Verdict likeliest_reading(std::span<const std::string_view> strings, std::span<const Reading> readings,
                          std::span<const int> handicaps = {});

}  // namespace h3m::detail
