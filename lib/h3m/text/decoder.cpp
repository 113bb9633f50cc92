#include "h3m/text/decoder.hpp"

#include <vector>

#include "h3m/text/detail/detection/encoding_scorer.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

/// Text in its right encoding takes about 5 bits for each byte outside ASCII, and in a wrong one 9 or more.
constexpr int plausible_bits_per_byte = 7;

/// Lets a short, rare word pass, which may well spell a common one in another encoding.
constexpr int spare_bits_for_rare_words = 10;

/// How much better another encoding must read for a string not to take the encoding of its map.
constexpr int bits_to_switch = 20;

/// Less for UTF-8, since the bytes had to be valid in it, and since the HD Edition writes it into older maps.
constexpr int bits_to_switch_to_utf8 = 6;

constexpr std::size_t longest_nonsense = 16;

bool reads_plausibly(std::string_view bytes, Encoding encoding, int spare_bits) {
  const detail::Snippet snippet = detail::Snippet::take_from(bytes);
  int plausible_bits = spare_bits;
  for (const char byte : snippet.words)
    plausible_bits += (byte & 0x80) != 0 ? plausible_bits_per_byte : detail::usual_ascii_bits;
  return snippet.bits(detail::candidate_for(encoding), plausible_bits) <= plausible_bits;
}

Encoding likeliest_for_string(std::string_view bytes, Encoding expected) {
  const bool is_utf8 = is_valid_utf8(bytes);
  if (!is_utf8 && reads_plausibly(bytes, expected, spare_bits_for_rare_words)) return expected;
  std::vector<int> penalties;
  for (const Encoding other : all_encodings()) {
    penalties.push_back(other == expected                     ? -detail::candidate_for(expected).rarity_bits
                        : other == Encoding::utf_8 && is_utf8 ? bits_to_switch_to_utf8
                                                              : bits_to_switch);
  }
  const Encoding best = all_encodings()[detail::best_candidate({&bytes, 1}, detail::map_candidates(), penalties).index];
  if (best == expected) return expected;
  // English with typographic quotes reads the same in all European code pages.
  const std::optional<std::string> as_expected = decode_exactly(bytes, expected);
  if (as_expected == decode(bytes, best)) return expected;
  // Random keystrokes make no word in any encoding, so the best score means nothing.
  const bool is_nonsense =
      as_expected && !is_utf8 && bytes.size() < longest_nonsense && !reads_plausibly(bytes, best, 0);
  return is_nonsense ? expected : best;
}

}  // namespace

TextDecoder TextDecoder::for_strings(std::span<const std::string_view> strings, std::optional<Encoding> chosen) {
  return chosen ? TextDecoder(*chosen) : TextDecoder(detect_encoding(strings));
}

Encoding TextDecoder::encoding_of(std::string_view bytes) const {
  if (chosen_ || is_ascii(bytes)) return encoding();
  if (encoding() == Encoding::utf_8) {
    return is_valid_utf8(bytes) ? Encoding::utf_8 : likeliest_for_string(bytes, guess_.fallback);
  }
  return detail::is_surely_utf8(bytes) ? Encoding::utf_8 : likeliest_for_string(bytes, encoding());
}

}  // namespace h3m
