#pragma once

#include <functional>

#include "h3m/bytes.hpp"
#include "h3m/picture/image.hpp"

namespace h3m::detail {

/// An opaque PNG that is too large to hold as one Image. `next_band` gives some more rows at each call, from the top
/// down. Speed counts more than the size of the file. Throws an Error over about 140 million pixels.
Bytes large_png(int width, int height, const std::function<Image()>& next_band);

}  // namespace h3m::detail
