#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "h3m/text/encoding.hpp"
#include "h3m/translation/po.hpp"

namespace h3m {

/// The code page in which the game shows a language: windows-1251 for "ru" or "uk_UA", big5 for "zh-Hant". Nothing if
/// the language is unknown or needs none of the supported ones.
std::optional<Encoding> encoding_for_language(std::string_view language);

/// That of the file's language, or else the one that the file names.
std::optional<Encoding> encoding_for_translations(const PoFile& file);

/// The code page for UTF-8 texts in one unknown language: the one that lacks the fewest of their characters. Nothing if
/// all are ASCII.
std::optional<Encoding> encoding_for_texts(std::span<const std::string_view> texts);

/// The East Asian code pages also have Greek and Russian letters and many signs, but the game shows them only on an
/// Asian Windows.
bool is_east_asian(Encoding encoding);

}  // namespace h3m
