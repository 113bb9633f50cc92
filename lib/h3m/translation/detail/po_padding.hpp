#pragma once

#include "h3m/translation/po.hpp"

/// `msgfmt` refuses a translation that begins or ends with a line break unless its source does, and the reverse. Real
/// translations do both. So a file has one more character at such an end, and a note that says so.
namespace h3m::detail {

void add_padding(PoEntry& entry);
void remove_padding(PoEntry& entry);

}  // namespace h3m::detail
