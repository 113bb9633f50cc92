#include "h3m/translation/detail/language_encoding.hpp"

#include <algorithm>
#include <initializer_list>
#include <string>

#include "h3m/text/detail/utf8.hpp"

namespace h3m {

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

}  // namespace h3m
