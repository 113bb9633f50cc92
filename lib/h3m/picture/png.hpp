#pragma once

#include <string>

#include "h3m/bytes.hpp"
#include "h3m/picture/image.hpp"

namespace h3m {

/// The image as a PNG file, with a palette if it has at most 256 colours. Throws an Error if it has no pixels.
Bytes to_png(const Image& image);

/// The image as "data:image/png;base64,...", for the `src` of an `<img>` in a page that stands alone.
std::string to_data_uri(const Image& image);

}  // namespace h3m
