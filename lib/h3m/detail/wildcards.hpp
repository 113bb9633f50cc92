#pragma once

#include <string_view>

namespace h3m {

/// Whether the pattern matches the whole of a name in UTF-8. `?` is one character, and `*` any number of them.
bool matches_wildcards(std::string_view pattern, std::string_view name);

}  // namespace h3m
