#pragma once

#include <string>

#include "h3m/diff/detail/report/outline.hpp"

namespace h3m::diff::detail {

std::string outline_as_text(const Outline& outline, bool color);

}  // namespace h3m::diff::detail
