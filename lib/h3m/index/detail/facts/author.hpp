#pragma once

#include <span>
#include <string>
#include <string_view>

namespace h3m::index::detail {

/// The author of a map, if its text plainly names one; else nothing. All text is UTF-8. `others` are the texts in which
/// authors sign their maps. They count only if the description and the title name nobody, and only if they agree.
std::string author_of(std::string_view title, std::string_view description, std::span<const std::string> others);

}  // namespace h3m::index::detail
