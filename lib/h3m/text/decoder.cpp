#include "h3m/text/decoder.hpp"

#include "h3m/text/detail/contest.hpp"
#include "h3m/text/utf8.hpp"

namespace h3m {
namespace {

/// Text in its right encoding takes about 5 bits a byte, and in a wrong one 9 or more.
constexpr int plausible_bits_per_byte = 6;

/// How much better another encoding must read before a string leaves that of its map.
constexpr int bits_to_leave = 20;

/// Less for UTF-8, since the bytes had to be valid in it, and since the HD Edition writes it into older maps.
constexpr int bits_to_leave_for_utf8 = 6;

Encoding likeliest_for_string(std::string_view bytes, Encoding expected) {
  const bool is_utf8 = is_valid_utf8(bytes);
  const detail::Snippet snippet = detail::Snippet::take_from(bytes);
  const int expected_bits = snippet.bits(detail::reading_of(expected), INT16_MAX);
  if (!is_utf8 && expected_bits <= plausible_bits_per_byte * static_cast<int>(snippet.words.size())) return expected;

  Encoding best = expected;
  int best_bits = expected_bits;
  for (const Encoding other : all_encodings()) {
    if (other == expected) continue;
    const int handicap = other == Encoding::utf_8 && is_utf8 ? bits_to_leave_for_utf8 : bits_to_leave;
    const int bits = handicap + snippet.bits(detail::reading_of(other), best_bits - handicap);
    if (bits < best_bits) {
      best = other;
      best_bits = bits;
    }
  }
  return best;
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
