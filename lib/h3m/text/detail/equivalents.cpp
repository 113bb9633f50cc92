#include "h3m/text/detail/equivalents.hpp"

#include <array>
#include <optional>

#include "h3m/text/detail/composition.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

struct Equivalent {
  std::u32string_view typed;  ///< Any of these characters.
  std::string_view written;
};

/// The first row for a character that the encoding can write is used.
constexpr auto equivalents = std::to_array<Equivalent>({
    // Characters without a shape: soft hyphen, joiners, marks of writing direction, selectors of emoji style.
    {U"\u00AD\u034F\u200B\u200C\u200D\u200E\u200F\u2060\uFE0E\uFE0F\uFEFF", ""},
    {U"\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069", ""},
    // Spaces and line breaks.
    {U"\u2007\u202F", "\u00A0"},
    {U"\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000", " "},
    {U"\u0085\u2028\u2029", "\n"},
    // Apostrophes and quotation marks.
    {U"\u02BC\u1FBD\u1FBF›", "’"},
    {U"\u02BB\u02BD‛‹", "‘"},
    {U"\u02B9\u02BB\u02BC\u02BD\u0374´‘’‚‛′", "'"},
    {U"‟«「『《〝", "“"},
    {U"\u02EE»」』》〞〟", "”"},
    {U"\u02BA„″", "\""},
    // Dashes and dots. Windows and macOS chose different Unicode characters for several East Asian signs.
    {U"\u2014", "\u2015"},
    {U"\u2015", "\u2014"},
    {U"\u2012", "\u2013"},
    {U"\u2212", "\uFF0D"},
    {U"\u2010\u2011\u2012\u2013\u2043\u2212", "-"},
    {U"\u2E3A", "\u2014\u2014"},
    {U"\u2E3A", "\u2015\u2015"},
    {U"\u301C\u223C", "\uFF5E"},
    {U"\u301C\u223C", "~"},
    {U"\u2016", "\u2225"},
    {U"\u2225", "\u2016"},
    {U"\u22EF", "…"},
    {U"\u00B7\u2022\u2027\u2219\u22C5\uFF65", "\u30FB"},
    {U"\u0387\u2022\u2027\u2219\u22C5\u30FB\uFF65", "\u00B7"},
    {U"\u2044\u2215", "/"},
    {U"、", ","},
    {U"。", "."},
    {U"\u037E", ";"},
    // Signs that the East Asian code pages have in full width, and the others in normal width.
    {U"¢", "￠"},
    {U"£", "￡"},
    {U"¬", "￢"},
    {U"¯‾", "￣"},
    {U"¦", "￤"},
    {U"¥", "￥"},
    {U"₩", "￦"},
    {U"￠", "¢"},
    {U"￡", "£"},
    {U"￢", "¬"},
    {U"￣‾", "¯"},
    {U"￤", "¦"},
    {U"￥", "¥"},
    // Romanian letters with a comma, and the two capitals that look like a barred D.
    {U"Ș", "Ş"},
    {U"ș", "ş"},
    {U"Ț", "Ţ"},
    {U"ț", "ţ"},
    {U"\u00D0", "\u0110"},
    {U"\u0110", "\u00D0"},
    // Greek vowels with the accent of the polytonic keyboard, and letters that are also signs.
    {U"\u1F71", "ά"},
    {U"\u1F73", "έ"},
    {U"\u1F75", "ή"},
    {U"\u1F77", "ί"},
    {U"\u1F79", "ό"},
    {U"\u1F7B", "ύ"},
    {U"\u1F7D", "ώ"},
    {U"\u1FD3", "ΐ"},
    {U"\u1FE3", "ΰ"},
    {U"\u1FBB", "Ά"},
    {U"\u1FC9", "Έ"},
    {U"\u1FCB", "Ή"},
    {U"\u1FDB", "Ί"},
    {U"\u1FF9", "Ό"},
    {U"\u1FEB", "Ύ"},
    {U"\u1FFB", "Ώ"},
    {U"ϐ", "β"},
    {U"ϑ", "θ"},
    {U"ϕ", "φ"},
    {U"\u00B5", "\u03BC"},
    {U"\u03BC", "\u00B5"},
    {U"\u2206", "Δ"},
    {U"\u2126", "Ω"},
    {U"\u212A", "K"},
    {U"\u212B", "Å"},
    // Bulgarian and Macedonian letters with a stress mark.
    {U"Ѐ", "Е"},
    {U"ѐ", "е"},
    {U"Ѝ", "И"},
    {U"ѝ", "и"},
    // Ligatures, as in text copied from a PDF file, and other characters for two letters.
    {U"ﬀ", "ff"},
    {U"ﬁ", "fi"},
    {U"ﬂ", "fl"},
    {U"ﬃ", "ffi"},
    {U"ﬄ", "ffl"},
    {U"ﬅﬆ", "st"},
    {U"Ĳ", "IJ"},
    {U"ĳ", "ij"},
    {U"Ŀ", "L·"},
    {U"ŀ", "l·"},
    {U"Ǆ", "DŽ"},
    {U"ǅ", "Dž"},
    {U"ǆ", "dž"},
    {U"Ǉ", "LJ"},
    {U"ǈ", "Lj"},
    {U"ǉ", "lj"},
    {U"Ǌ", "NJ"},
    {U"ǋ", "Nj"},
    {U"ǌ", "nj"},
    {U"ẞ", "SS"},
    {U"№", "No"},
    {U"‼", "!!"},
    {U"⁇", "??"},
    {U"⁈", "?!"},
    {U"⁉", "!?"},
    // The raised letters of French ordinals.
    {U"ᵉ", "e"},
    {U"ʳ", "r"},
    {U"ˢ", "s"},
});

/// A stress mark on a Cyrillic vowel, or the dot that is left when a program makes the Turkish "İ" small.
bool is_optional_mark(char32_t letter, char32_t mark) {
  const bool is_cyrillic = letter >= 0x400 && letter < 0x500;
  return (is_cyrillic && (mark == 0x300 || mark == 0x301)) || (letter == 'i' && mark == 0x307);
}

std::optional<std::string> equivalent_of(char32_t previous, char32_t code, Encoding encoding) {
  constexpr char32_t full_width_offset = U'！' - U'!';
  if (code >= U'！' && code <= U'～') return std::string(1, static_cast<char>(code - full_width_offset));
  if (is_optional_mark(previous, code)) return "";
  for (const auto& [typed, written] : equivalents) {
    if (typed.find(code) != std::u32string_view::npos && encode_exactly(written, encoding)) return std::string(written);
  }
  return std::nullopt;
}

}  // namespace

std::string with_equivalents(std::string_view text, Encoding encoding) {
  if (encode_exactly(text, encoding)) return std::string(text);
  std::string result;
  for (char32_t previous = 0; !text.empty();) {
    const Utf8Character character = detail::first_composed(text);
    text.remove_prefix(character.size);
    std::string spelling;
    append_utf8(spelling, character.code);
    result += encode_exactly(spelling, encoding) ? spelling
                                                 : equivalent_of(previous, character.code, encoding).value_or(spelling);
    previous = character.code;
  }
  return result;
}

}  // namespace h3m
