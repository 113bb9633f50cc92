#include "h3m/game/detail/picture_reader.hpp"

#include <fmt/format.h>

#include "h3m/error.hpp"

namespace h3m::detail {

PictureReader PictureReader::at(std::uint64_t position) const {
  if (position > data_.size()) fail(position);
  PictureReader reader = *this;
  reader.position_ = static_cast<std::size_t>(position);
  return reader;
}

ByteView PictureReader::take(std::uint64_t count) {
  if (count > data_.size() - position_) fail(position_ + count);
  const ByteView taken = data_.subspan(position_, static_cast<std::size_t>(count));
  position_ += taken.size();
  return taken;
}

Palette PictureReader::palette(std::size_t colours) {
  const ByteView stored = take(3 * colours);
  Palette result;
  for (std::size_t i = 0; i < colours; ++i) result.at(i) = {stored[3 * i], stored[3 * i + 1], stored[3 * i + 2]};
  return result;
}

void PictureReader::fail(std::uint64_t wanted_end) const {
  throw Error(Fault::truncated,
              fmt::format("{} is cut short or damaged: it needs {} bytes and has {}", what_, wanted_end, data_.size()),
              position_);
}

void check_picture_size(std::uint64_t width, std::uint64_t height) {
  // The game's screen is 800 x 600; mods for large screens stay below 4K.
  constexpr std::uint64_t max_side = 16384;
  constexpr std::uint64_t max_area = std::uint64_t{4096} * 4096;
  if (width == 0 || height == 0) {
    throw Error(Fault::malformed, fmt::format("the picture is empty: {} x {} pixels", width, height));
  }
  if (width > max_side || height > max_side || width * height > max_area) {
    throw Error(Fault::limit, fmt::format("a picture of {} x {} pixels is too large", width, height));
  }
}

}  // namespace h3m::detail
