#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "h3m/picture/image.hpp"

namespace h3m {

std::ostream& operator<<(std::ostream& out, Rgba colour);

namespace test {

/// The red value of each pixel, which in `game_palette` is its index.
std::vector<int> reds(const Image& image);

/// A PNG file as libpng reads it.
Image decode_png(const std::string& file);

}  // namespace test
}  // namespace h3m
