#include "h3m/translation/detail/language_encoding.hpp"

#include <algorithm>
#include <initializer_list>
#include <map>
#include <string>
#include <vector>

#include "h3m/text/detail/composition.hpp"
#include "h3m/text/detail/equivalents.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

/// How often each character outside ASCII occurs.
using CharacterCounts = std::map<char32_t, std::size_t>;

std::size_t count_between(const CharacterCounts& counts, char32_t first, char32_t last) {
  std::size_t sum = 0;
  for (auto at = counts.lower_bound(first); at != counts.end() && at->first <= last; ++at) sum += at->second;
  return sum;
}

/// GBK has the traditional characters too, but text in simplified Chinese keeps to the part that is GB 2312.
std::size_t count_foreign(const CharacterCounts& counts, Encoding encoding) {
  const auto is_beyond_gb2312 = [](char byte) { return static_cast<unsigned char>(byte) < 0xA1; };
  std::size_t sum = 0;
  for (const auto& [code, count] : counts) {
    std::string character;
    append_utf8(character, code);
    const std::optional<std::string> bytes = encode_exactly(with_equivalents(character, encoding), encoding);
    if (!bytes || (encoding == Encoding::gbk && std::ranges::any_of(*bytes, is_beyond_gb2312))) sum += count;
  }
  return sum;
}

}  // namespace

std::optional<Encoding> encoding_for_language(std::string_view language) {
  const std::string tag = ascii_lower(language);
  const std::string code = tag.substr(0, tag.find_first_of("_-@."));
  const auto is_any = [&](std::initializer_list<std::string_view> codes) {
    return std::find(codes.begin(), codes.end(), code) != codes.end();
  };
  const auto has = [&](std::string_view part) { return tag.find(part, code.size()) != std::string::npos; };

  if (code == "zh") return !has("hans") && (has("hant") || has("tw") || has("hk")) ? Encoding::big5 : Encoding::gbk;
  if (code == "ja") return Encoding::shift_jis;
  if (code == "ko") return Encoding::euc_kr;
  if (code == "el") return Encoding::windows_1253;
  if (code == "tr") return Encoding::windows_1254;
  if (is_any({"et", "lt", "lv"})) return Encoding::windows_1257;
  if (code == "sr") return has("lat") ? Encoding::windows_1250 : Encoding::windows_1251;
  if (is_any({"be", "bg", "mk", "ru", "uk"})) return Encoding::windows_1251;
  if (is_any({"bs", "cs", "hr", "hu", "pl", "ro", "sk", "sl", "sq"})) return Encoding::windows_1250;
  if (is_any({"ca", "da", "de", "en", "es", "eu", "fi", "fr", "gl", "id", "is", "it", "nb", "nl", "nn", "no", "pt",
              "sv"})) {
    return Encoding::windows_1252;
  }
  return std::nullopt;
}

std::optional<Encoding> encoding_for_translations(const PoFile& file) {
  const std::optional<Encoding> by_language = encoding_for_language(file.language);
  return by_language ? by_language : file.map_encoding;
}

std::optional<Encoding> encoding_for_texts(std::span<const std::string_view> texts) {
  CharacterCounts counts;
  for (std::string_view text : texts) {
    for (Utf8Character character; !text.empty(); text.remove_prefix(character.size)) {
      character = detail::first_composed(text);
      if (character.code >= 0x80) ++counts[character.code];
    }
  }
  if (counts.empty()) return std::nullopt;

  const std::size_t kana = count_between(counts, 0x3040, 0x30FF);
  const std::size_t han = count_between(counts, 0x3400, 0x9FFF);
  const std::size_t hangul = count_between(counts, 0xAC00, 0xD7AF);
  const bool is_asian = 2 * (kana + han + hangul) > count_between(counts, 0x80, 0x2FFF);
  if (is_asian && hangul > han + kana) return Encoding::euc_kr;
  if (is_asian && 10 * kana > han) return Encoding::shift_jis;

  std::vector<Encoding> candidates{Encoding::gbk, Encoding::big5};
  if (!is_asian) {
    candidates.assign(all_encodings().begin(), all_encodings().end());
    std::erase_if(candidates, [](Encoding encoding) { return encoding == Encoding::utf_8 || is_east_asian(encoding); });
  }
  return std::ranges::min(candidates, {}, [&](Encoding encoding) { return count_foreign(counts, encoding); });
}

bool is_east_asian(Encoding encoding) {
  using enum Encoding;
  return encoding == gbk || encoding == big5 || encoding == shift_jis || encoding == euc_kr;
}

}  // namespace h3m
