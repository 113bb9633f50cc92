#pragma once

#include <string>
#include <string_view>

#include "h3m/text/encoding.hpp"

namespace h3m {

/// UTF-8 text as people type it, changed to what the encoding has for the same thing: "ş" for the Romanian "ș", one
/// letter for a letter and its combining accent, a no-break space for a narrow one. A character that the encoding has
/// stays, and so does one without an equivalent: "ł" never becomes "l".
std::string with_equivalents(std::string_view text, Encoding encoding);

}  // namespace h3m
