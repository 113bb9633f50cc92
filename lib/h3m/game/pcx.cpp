#include "h3m/game/pcx.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/detail/little_endian.hpp"
#include "h3m/error.hpp"
#include "h3m/game/detail/picture_reader.hpp"

namespace h3m {
namespace {

constexpr std::string_view pcx_in_errors = "the PCX picture";

/// The game's format has no signature, but its first number follows from the next two.
bool is_game_pcx(ByteView file) {
  if (file.size() < 12) return false;
  const std::uint32_t size = load_little_endian(file.data());
  const std::uint64_t area = std::uint64_t{load_little_endian(&file[4])} * load_little_endian(&file[8]);
  return size == area || (size % 3 == 0 && size / 3 == area);
}

Image decode_game_pcx(ByteView file) {
  detail::PictureReader in(file, pcx_in_errors);
  const std::uint32_t size = in.u32();
  const std::uint32_t width = in.u32();
  const std::uint32_t height = in.u32();
  detail::check_picture_size(width, height);
  const std::uint8_t* pixel = in.take(size).data();
  const bool indexed = size == width * height;
  const detail::Palette palette = in.palette(indexed ? 256 : 0);

  Image image(static_cast<int>(width), static_cast<int>(height));
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      image.at(x, y) = indexed ? palette[*pixel] : Rgba{pixel[2], pixel[1], pixel[0]};
      pixel += indexed ? 1 : 3;
    }
  }
  return image;
}

constexpr std::size_t zsoft_header_size = 128;

bool is_zsoft_pcx(ByteView file) { return file.size() >= 3 && file[0] == 0x0A && file[1] <= 5 && file[2] <= 1; }

/// A row is stored as one line for each plane. The planes are colour channels, or the bits of a palette index.
struct ZsoftLayout {
  bool compressed = false;
  unsigned bits = 0;  ///< Of one pixel in one plane.
  unsigned planes = 0;
  std::size_t line_size = 0;
  int width = 0;
  int height = 0;

  [[nodiscard]] std::size_t row_size() const { return line_size * planes; }
  [[nodiscard]] bool has_channels() const { return bits == 8 && (planes == 3 || planes == 4); }
};

ZsoftLayout read_zsoft_layout(ByteView header) {
  const auto number = [&](std::size_t at) { return static_cast<int>(load_little_endian(&header[at], 2)); };
  const ZsoftLayout layout{.compressed = header[2] == 1,
                           .bits = header[3],
                           .planes = header[65],
                           .line_size = static_cast<std::size_t>(number(66)),
                           .width = std::max(number(8) - number(4) + 1, 0),
                           .height = std::max(number(10) - number(6) + 1, 0)};
  detail::check_picture_size(layout.width, layout.height);
  const bool packed = layout.planes == 1 && (layout.bits == 2 || layout.bits == 4 || layout.bits == 8);
  const bool planar = layout.bits == 1 && layout.planes >= 1 && layout.planes <= 4;
  if (!packed && !planar && !layout.has_channels()) {
    throw Error(Fault::unsupported,
                fmt::format("a PCX picture with {} planes of {} bits is not supported", layout.planes, layout.bits));
  }
  // Lines are padded to a multiple of two bytes, or by some programs four.
  const std::size_t needed = (static_cast<std::size_t>(layout.width) * layout.bits + 7) / 8;
  if (layout.line_size < needed || layout.line_size > needed + 64) {
    throw Error(Fault::malformed, fmt::format("the PCX picture is damaged: lines of {} bytes for {} pixels",
                                              layout.line_size, layout.width));
  }
  return layout;
}

/// All rows at once, since some programs let a run cross the end of a line.
Bytes read_zsoft_rows(detail::PictureReader& in, const ZsoftLayout& layout) {
  const std::size_t size = layout.row_size() * layout.height;
  Bytes rows;
  while (rows.size() < size) {
    const std::uint8_t first = in.u8();
    if (layout.compressed && first >= 0xC0) {
      rows.insert(rows.end(), first & 0x3F, in.u8());
    } else {
      rows.push_back(first);
    }
  }
  return rows;
}

detail::Palette read_zsoft_palette(ByteView file, const detail::PictureReader& after_rows, const ZsoftLayout& layout) {
  if (layout.bits * layout.planes == 1) return {Rgba{0, 0, 0}, Rgba{255, 255, 255}};
  if (layout.bits < 8) return after_rows.at(16).palette(16);
  if (layout.has_channels()) return {};
  // 256 colours follow a marker: at the end of the file, or before whatever a transfer has appended.
  constexpr std::uint8_t marker = 0x0C;
  constexpr std::size_t marked_size = 1 + 3 * 256;
  const std::size_t next = after_rows.position();
  if (file.size() >= next + marked_size) {
    for (const std::size_t start : {next, file.size() - marked_size}) {
      if (file[start] == marker) return after_rows.at(start + 1).palette();
    }
  }
  throw Error(Fault::truncated, "the PCX picture is cut short or damaged: its palette is missing");
}

Rgba zsoft_pixel(const std::uint8_t* row, std::size_t x, const ZsoftLayout& layout, const detail::Palette& palette) {
  const auto plane = [&](std::size_t number) {
    const std::size_t bit = x * layout.bits;
    const unsigned byte = row[number * layout.line_size + bit / 8];
    return static_cast<std::uint8_t>((byte >> (8 - layout.bits - bit % 8)) & ((1U << layout.bits) - 1));
  };
  if (layout.has_channels()) return {plane(0), plane(1), plane(2), layout.planes == 4 ? plane(3) : std::uint8_t{255}};
  std::size_t index = 0;
  for (std::size_t i = 0; i < layout.planes; ++i) index |= std::size_t{plane(i)} << i;
  return palette[index];
}

Image decode_zsoft_pcx(ByteView file) {
  detail::PictureReader in(file, pcx_in_errors);
  const ZsoftLayout layout = read_zsoft_layout(in.take(zsoft_header_size));
  const Bytes rows = read_zsoft_rows(in, layout);
  const detail::Palette palette = read_zsoft_palette(file, in, layout);
  Image image(layout.width, layout.height);
  for (int y = 0; y < layout.height; ++y) {
    const std::uint8_t* row = &rows[y * layout.row_size()];
    for (int x = 0; x < layout.width; ++x) image.at(x, y) = zsoft_pixel(row, x, layout, palette);
  }
  return image;
}

}  // namespace

Image decode_pcx(ByteView file) {
  if (is_game_pcx(file)) return decode_game_pcx(file);
  if (is_zsoft_pcx(file)) return decode_zsoft_pcx(file);
  throw Error(Fault::malformed, "not a PCX picture, neither in the game's format nor in ZSoft's");
}

}  // namespace h3m
