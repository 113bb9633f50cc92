#include "h3m/picture/image.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "h3m/error.hpp"

namespace h3m {
namespace {

Rgba average_of_square(const Image& image, int left, int top, int side) {
  std::array<std::int64_t, 4> sums{};
  std::int64_t count = 0;
  for (int y = top; y < std::min(top + side, image.height()); ++y) {
    for (int x = left; x < std::min(left + side, image.width()); ++x, ++count) {
      const Rgba pixel = image.at(x, y);
      sums = {sums[0] + pixel.red, sums[1] + pixel.green, sums[2] + pixel.blue, sums[3] + pixel.alpha};
    }
  }
  const auto mean = [&](std::size_t channel) { return static_cast<std::uint8_t>(sums[channel] / count); };
  return {mean(0), mean(1), mean(2), mean(3)};
}

}  // namespace

Rgba blend(Rgba bottom, Rgba top) {
  if (top.alpha == 255 || bottom.alpha == 0) return top;
  const int top_weight = top.alpha * 255;
  const int bottom_weight = bottom.alpha * (255 - top.alpha);
  const int total = top_weight + bottom_weight;
  const auto mix = [&](int below, int above) {
    return static_cast<std::uint8_t>((below * bottom_weight + above * top_weight + total / 2) / total);
  };
  return {mix(bottom.red, top.red), mix(bottom.green, top.green), mix(bottom.blue, top.blue),
          static_cast<std::uint8_t>((total + 127) / 255)};
}

Image::Image(int width, int height, Rgba colour) : width_(width), height_(height) {
  if (width < 0 || height < 0 || static_cast<std::uint64_t>(width) * static_cast<std::uint64_t>(height) > max_pixels) {
    throw Error(Fault::limit, fmt::format("a picture of {} x {} pixels is too large", width, height));
  }
  pixels_.assign(static_cast<std::size_t>(width) * height, colour);
}

void Image::paint(int left, int top, int width, int height, Rgba colour) {
  const int right = std::min(left + width, width_);
  const int bottom = std::min(top + height, height_);
  for (int y = std::max(top, 0); y < bottom; ++y) {
    for (int x = std::max(left, 0); x < right; ++x) at(x, y) = blend(at(x, y), colour);
  }
}

Image side_by_side(std::span<const Image> images, int gap) {
  if (images.empty()) return {};
  int width = -gap;
  int height = 0;
  for (const Image& image : images) {
    width += image.width() + gap;
    height = std::max(height, image.height());
  }
  Image row(width, height);
  int left = 0;
  for (const Image& image : images) {
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x) row.at(left + x, y) = image.at(x, y);
    }
    left += image.width() + gap;
  }
  return row;
}

Image shrunk(const Image& image, int factor) {
  if (factor < 1) throw Error(Fault::bad_value, fmt::format("a picture cannot be shrunk by a factor of {}", factor));
  Image small((image.width() + factor - 1) / factor, (image.height() + factor - 1) / factor);
  for (int y = 0; y < small.height(); ++y) {
    for (int x = 0; x < small.width(); ++x) small.at(x, y) = average_of_square(image, x * factor, y * factor, factor);
  }
  return small;
}

}  // namespace h3m
