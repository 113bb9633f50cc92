#include "h3m/picture/png.hpp"

#include <fmt/format.h>
#include <png.h>

#include <bit>
#include <optional>
#include <unordered_map>

#include "h3m/detail/base64.hpp"
#include "h3m/error.hpp"

namespace h3m {
namespace {

struct IndexedPixels {
  std::vector<Rgba> palette;
  Bytes indices;
};

/// A palette makes a minimap several times smaller and faster to compress.
std::optional<IndexedPixels> index_colours(const Image& image) {
  IndexedPixels indexed;
  indexed.indices.reserve(image.pixels().size());
  std::unordered_map<std::uint32_t, std::uint8_t> known;
  std::optional<Rgba> previous;
  std::uint8_t index = 0;
  for (const Rgba pixel : image.pixels()) {
    if (pixel != previous) {
      const auto [place, is_new] =
          known.try_emplace(std::bit_cast<std::uint32_t>(pixel), static_cast<std::uint8_t>(known.size()));
      if (known.size() > 256) return std::nullopt;
      if (is_new) indexed.palette.push_back(pixel);
      index = place->second;
      previous = pixel;
    }
    indexed.indices.push_back(index);
  }
  return indexed;
}

}  // namespace

Bytes to_png(const Image& image) {
  if (image.pixels().empty()) throw Error(Fault::bad_value, "a PNG cannot hold a picture without pixels");
  const std::optional<IndexedPixels> indexed = index_colours(image);
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  png.width = static_cast<png_uint_32>(image.width());
  png.height = static_cast<png_uint_32>(image.height());
  png.format = indexed ? PNG_FORMAT_RGBA_COLORMAP : PNG_FORMAT_RGBA;
  png.colormap_entries = indexed ? static_cast<png_uint_32>(indexed->palette.size()) : 0;
  const void* pixels = indexed ? static_cast<const void*>(indexed->indices.data()) : image.pixels().data();

  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
  Bytes file(size);
  if (png_image_write_to_memory(&png, file.data(), &size, 0, pixels, 0, indexed ? indexed->palette.data() : nullptr) ==
      0) {
    throw Error(fmt::format("cannot make a PNG: {}", static_cast<const char*>(png.message)));
  }
  file.resize(size);
  file.shrink_to_fit();
  return file;
}

std::string to_data_uri(const Image& image) { return "data:image/png;base64," + detail::to_base64(to_png(image)); }

}  // namespace h3m
