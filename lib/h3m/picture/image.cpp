#include "h3m/picture/image.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "h3m/error.hpp"

namespace h3m {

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

}  // namespace h3m
