#include "picture/pixels.hpp"

#include <fmt/format.h>
#include <png.h>

#include <ostream>
#include <stdexcept>

namespace h3m {

std::ostream& operator<<(std::ostream& out, Rgba colour) {
  return out << fmt::format("#{:02X}{:02X}{:02X}{:02X}", colour.red, colour.green, colour.blue, colour.alpha);
}

namespace test {

std::vector<int> reds(const Image& image) {
  std::vector<int> values;
  for (const Rgba pixel : image.pixels()) values.push_back(pixel.red);
  return values;
}

Image decode_png(const std::string& file) {
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  if (png_image_begin_read_from_memory(&png, file.data(), file.size()) == 0) throw std::runtime_error(png.message);
  png.format = PNG_FORMAT_RGBA;
  Image image(static_cast<int>(png.width), static_cast<int>(png.height));
  if (png_image_finish_read(&png, nullptr, &image.at(0, 0), 0, nullptr) == 0) throw std::runtime_error(png.message);
  return image;
}

}  // namespace test
}  // namespace h3m
