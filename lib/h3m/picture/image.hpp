#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace h3m {

/// A colour in sRGB. `alpha` runs from 0, transparent, to 255, opaque.
struct Rgba {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 255;

  bool operator==(const Rgba&) const = default;
};

inline constexpr Rgba transparent{0, 0, 0, 0};

/// `top` painted over `bottom`.
Rgba blend(Rgba bottom, Rgba top);

/// A rectangle of pixels, with (0, 0) at the top left.
class Image {
 public:
  /// 256 MiB of memory.
  static constexpr std::size_t max_pixels = std::size_t{1} << 26;

  Image() = default;

  /// Throws an Error if a side is negative or there would be more than `max_pixels`.
  Image(int width, int height, Rgba colour = transparent);

  [[nodiscard]] int width() const { return width_; }
  [[nodiscard]] int height() const { return height_; }

  /// All pixels, row by row.
  [[nodiscard]] std::span<const Rgba> pixels() const { return pixels_; }

  [[nodiscard]] bool contains(int x, int y) const { return x >= 0 && y >= 0 && x < width_ && y < height_; }

  /// A pixel that the image contains.
  [[nodiscard]] Rgba at(int x, int y) const { return pixels_[index(x, y)]; }
  Rgba& at(int x, int y) { return pixels_[index(x, y)]; }

  /// Blends a colour over a rectangle. What lies outside the image is dropped.
  void paint(int left, int top, int width, int height, Rgba colour);

  bool operator==(const Image&) const = default;

 private:
  [[nodiscard]] std::size_t index(int x, int y) const { return static_cast<std::size_t>(y) * width_ + x; }

  int width_ = 0;
  int height_ = 0;
  std::vector<Rgba> pixels_;
};

/// The images in a row, tops aligned, with `gap` transparent pixels between neighbours.
Image side_by_side(std::span<const Image> images, int gap);

/// The image at a `factor`th of its width and height, rounded up. Each pixel is the average of those it stands for.
/// Throws an Error if `factor` is less than 1.
Image shrunk(const Image& image, int factor);

}  // namespace h3m
