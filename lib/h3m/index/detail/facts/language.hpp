#pragma once

#include <span>
#include <string>
#include <string_view>

namespace h3m::index::detail {

/// The language of a map as a BCP 47 primary tag, or nothing if it is not sure. All text is UTF-8, and `others` is a
/// sample of the rest of the map's text. docs/schema.md says which text decides.
std::string_view language_of(std::string_view title, std::string_view description, std::span<const std::string> others);

}  // namespace h3m::index::detail
