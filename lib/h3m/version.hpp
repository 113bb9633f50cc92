#pragma once

#include <string_view>

namespace h3m {

/// The release of the library, such as "1.0.0".
std::string_view version();

}  // namespace h3m
