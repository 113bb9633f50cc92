#pragma once

#include <string>
#include <string_view>

#include "h3m/text/detail/utf8.hpp"

/// Unicode's canonical composition, for the letters that the code pages have. Text copied on macOS has "й" as "и" and
/// a breve, "が" as "か" and a voicing mark, and a Korean syllable as its two or three letters.
namespace h3m::detail {

/// The first character, joined with the combining characters after it. The text must not be empty.
Utf8Character first_composed(std::string_view text);

std::string composed(std::string_view text);

}  // namespace h3m::detail
