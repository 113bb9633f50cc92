#pragma once

#include <optional>
#include <string_view>

#include "h3m/text/encoding.hpp"

namespace h3m {

/// The code page in which the game shows a language: windows-1251 for "ru" or "uk_UA", big5 for "zh-Hant". Nothing if
/// the language is unknown or needs none of the supported ones.
std::optional<Encoding> encoding_for_language(std::string_view language);

}  // namespace h3m
