#pragma once

#include <functional>
#include <string_view>

#include "h3m/viewer/detail/report.hpp"

namespace h3m::viewer {

/// Writes one HTML page that needs no other file, piece by piece.
void write_page(const Report& report, const std::function<void(std::string_view)>& sink);

}  // namespace h3m::viewer
