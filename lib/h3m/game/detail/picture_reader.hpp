#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "h3m/bytes.hpp"
#include "h3m/detail/little_endian.hpp"
#include "h3m/picture/image.hpp"

namespace h3m::detail {

using Palette = std::array<Rgba, 256>;

/// Reads the fields of a picture file. Throws an Error at an attempt to read past its end.
class PictureReader {
 public:
  /// `what` names the data in errors, such as "the PCX picture", and must outlive the reader.
  PictureReader(ByteView data, std::string_view what) : data_(data), what_(what) {}

  [[nodiscard]] std::size_t position() const { return position_; }

  /// Another reader of the same data, which starts at `position`.
  [[nodiscard]] PictureReader at(std::uint64_t position) const;

  ByteView take(std::uint64_t count);
  std::uint8_t u8() { return take(1)[0]; }
  std::uint32_t u16() { return load_little_endian(take(2).data(), 2); }
  std::uint32_t u32() { return load_little_endian(take(4).data()); }

  /// `colours` times red, green and blue. The rest of the palette is black.
  Palette palette(std::size_t colours = 256);

 private:
  [[noreturn]] void fail(std::uint64_t wanted_end) const;

  ByteView data_;
  std::string_view what_;
  std::size_t position_ = 0;
};

/// Throws an Error if a picture of that size is empty, or larger than any picture of the game or a mod.
void check_picture_size(std::uint64_t width, std::uint64_t height);

}  // namespace h3m::detail
