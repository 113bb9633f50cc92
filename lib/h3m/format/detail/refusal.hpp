#pragma once

#include <string_view>

#include "h3m/format/identify.hpp"

namespace h3m::detail {

/// For a file in VCMI's own format, whether its content or its name says so.
Error vcmi_refusal();

/// For a file that is not what is `wanted`, such as "a map".
Error refusal_of(const Identity& identity, std::string_view wanted);

}  // namespace h3m::detail
