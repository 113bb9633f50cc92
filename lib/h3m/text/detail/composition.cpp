#include "h3m/text/detail/composition.hpp"

#include <array>
#include <optional>

namespace h3m::detail {
namespace {

struct Accent {
  char32_t combining_mark;
  std::u32string_view letters;  ///< In pairs: without the accent, and with it.
};

/// From Unicode's canonical decompositions, in the order of the marks.
constexpr auto accents = std::to_array<Accent>({
    {0x0300, U"AÀEÈIÌOÒUÙaàeèiìoòuùüǜЕЀИЍеѐиѝ"},
    {0x0301, U"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźüǘГЃКЌгѓкќ"},
    {0x0301, U"ΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώ"},
    {0x0302, U"AÂEÊIÎOÔUÛaâeêiîoôuû"},
    {0x0303, U"AÃNÑOÕaãnñoõ"},
    {0x0304, U"AĀaāEĒeēIĪiīOŌoōUŪuūüǖ"},
    {0x0306, U"AĂaăGĞgğУЎИЙийуў"},
    {0x0307, U"EĖeėIİZŻzż"},
    {0x0308, U"AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії"},
    {0x030A, U"AÅaåUŮuů"},
    {0x030B, U"OŐoőUŰuű"},
    {0x030C, U"CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžaǎiǐoǒuǔüǚ"},
    {0x0326, U"SȘsșTȚtț"},
    {0x0327, U"CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ"},
    {0x0328, U"AĄaąEĘeęIĮiįUŲuų"},
    {0x3099, U"かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶへべほぼうゔゝゞ"},
    {0x3099, U"カガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデトドハバヒビフブヘベホボウヴヽヾ"},
    {0x309A, U"はぱひぴふぷへぺほぽハパヒピフプヘペホポ"},
});

/// Korean syllables are numbered by their first consonant, their vowel and their last consonant, if any.
std::optional<char32_t> hangul_composite(char32_t first, char32_t second) {
  constexpr char32_t first_initial = 0x1100;
  constexpr char32_t first_vowel = 0x1161;
  constexpr char32_t no_final = 0x11A7;
  constexpr char32_t first_syllable = 0xAC00;
  constexpr char32_t initials = 19;
  constexpr char32_t vowels = 21;
  constexpr char32_t finals = 28;
  const auto is_within = [](char32_t code, char32_t start, char32_t count) {
    return code >= start && code < start + count;
  };
  if (is_within(first, first_initial, initials) && is_within(second, first_vowel, vowels)) {
    return first_syllable + (((first - first_initial) * vowels + second - first_vowel) * finals);
  }
  const bool lacks_final =
      is_within(first, first_syllable, initials * vowels * finals) && (first - first_syllable) % finals == 0;
  if (lacks_final && is_within(second, no_final + 1, finals - 1)) return first + second - no_final;
  return std::nullopt;
}

std::optional<char32_t> composite(char32_t letter, char32_t mark) {
  if (mark < accents.front().combining_mark) return std::nullopt;
  for (const Accent& accent : accents) {
    if (accent.combining_mark != mark) continue;
    for (std::size_t i = 0; i < accent.letters.size(); i += 2) {
      if (accent.letters[i] == letter) return accent.letters[i + 1];
    }
  }
  return hangul_composite(letter, mark);
}

}  // namespace

Utf8Character first_composed(std::string_view text) {
  Utf8Character letter = first_character(text);
  while (letter.size < text.size()) {
    const Utf8Character mark = first_character(text.substr(letter.size));
    const std::optional<char32_t> both = composite(letter.code, mark.code);
    if (!both) break;
    letter = {*both, letter.size + mark.size};
  }
  return letter;
}

std::string composed(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  std::string result;
  while (!text.empty()) {
    const Utf8Character character = first_composed(text);
    append_utf8(result, character.code);
    text.remove_prefix(character.size);
  }
  return result;
}

}  // namespace h3m::detail
