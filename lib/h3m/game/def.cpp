#include "h3m/game/def.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/detail/scanning.hpp"
#include "h3m/error.hpp"
#include "h3m/game/detail/def_frame.hpp"

namespace h3m {
namespace {

constexpr std::string_view def_in_errors = "the DEF sprite";
constexpr std::size_t def_palette_at = 16;
constexpr std::size_t def_name_size = 13;

/// The longest real animations have a few hundred frames, and under a fifth of these pixels.
constexpr std::size_t max_def_frames = 20'000;
constexpr std::uint64_t max_def_pixels = std::uint64_t{1} << 29;

enum class FrameCoding : std::uint32_t { plain, long_runs, short_runs, short_runs_in_blocks };

/// Only the rectangle at (left, top) is stored; the rest of the frame is background.
struct FrameHeader {
  FrameCoding coding = FrameCoding::plain;
  std::uint32_t full_width = 0;
  std::uint32_t full_height = 0;
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  std::int64_t left = 0;
  std::int64_t top = 0;
};

FrameHeader read_frame_header(detail::PictureReader& in) {
  in.u32();  // The size of the data, which the rows make redundant.
  return {.coding = FrameCoding{in.u32()},
          .full_width = in.u32(),
          .full_height = in.u32(),
          .width = in.u32(),
          .height = in.u32(),
          .left = static_cast<std::int32_t>(in.u32()),
          .top = static_cast<std::int32_t>(in.u32())};
}

/// Creatures, objects on the map and heroes, which cast shadows whatever colours their palette holds for them.
bool always_has_shadow(std::uint32_t def_type) { return def_type >= 0x42 && def_type <= 0x44; }

/// The first palette entries are markers for the game. Some sprites use them as plain colours. So an entry is a shadow
/// only if the type of the sprite says so, or if it has the usual pink.
detail::Palette read_def_palette(ByteView file) {
  constexpr Rgba shadow_edge{0, 0, 0, 64};
  constexpr Rgba shadow_body{0, 0, 0, 128};
  const bool has_shadow = always_has_shadow(detail::PictureReader(file, def_in_errors).u32());
  detail::Palette palette = detail::stored_def_palette(file);
  const auto is_pink = [](Rgba colour) { return colour.red >= 240 && colour.blue >= 240 && colour.green <= 200; };
  palette[0] = transparent;
  if (has_shadow || is_pink(palette[1])) palette[1] = shadow_edge;
  if (is_pink(palette[2])) palette[2] = shadow_edge;
  if (is_pink(palette[3])) palette[3] = shadow_body;
  if (has_shadow || is_pink(palette[4])) palette[4] = shadow_body;
  return palette;
}

/// Fills `pixels` from runs, each of which repeats its code or is followed by literal indices.
void read_runs(detail::PictureReader in, bool long_runs, std::span<std::uint8_t> pixels) {
  const std::uint8_t literal_code = long_runs ? 0xFF : 7;
  while (!pixels.empty()) {
    const std::uint8_t first = in.u8();
    const auto code = static_cast<std::uint8_t>(long_runs ? first : first >> 5);
    const std::size_t length = std::min<std::size_t>((long_runs ? in.u8() : first & 31) + 1, pixels.size());
    if (code == literal_code) {
      std::copy_n(in.take(length).begin(), length, pixels.begin());
    } else {
      std::fill_n(pixels.begin(), length, code);
    }
    pixels = pixels.subspan(length);
  }
}

/// The palette indices of one row. `data` is at the start of the frame's data, from which its offsets count.
void read_frame_row(const detail::PictureReader& data, FrameCoding coding, std::uint64_t y, Bytes& row) {
  const auto at = [&](std::uint64_t offset) { return data.at(data.position() + offset); };
  switch (coding) {
    case FrameCoding::plain: std::copy_n(at(y * row.size()).take(row.size()).begin(), row.size(), row.begin()); return;
    case FrameCoding::long_runs: read_runs(at(at(4 * y).u32()), true, row); return;
    case FrameCoding::short_runs: read_runs(at(at(2 * y).u16()), false, row); return;
    case FrameCoding::short_runs_in_blocks:
      constexpr std::size_t block_size = 32;
      const std::size_t blocks = (row.size() + block_size - 1) / block_size;
      for (std::size_t block = 0; block < blocks; ++block) {
        const auto rest = std::span(row).subspan(block * block_size);
        read_runs(at(at(2 * (y * blocks + block)).u16()), false, rest.first(std::min(block_size, rest.size())));
      }
      return;
  }
  throw Error(Fault::unsupported, fmt::format("a DEF frame has the unknown coding {}", static_cast<unsigned>(coding)));
}

/// Frames may share their data, so the size of the file does not bound the work.
void check_def_cost(ByteView file, const std::vector<DefFrame>& frames) {
  std::uint64_t pixels = 0;
  for (const DefFrame& frame : frames) {
    try {
      detail::PictureReader in = detail::PictureReader(file, def_in_errors).at(frame.offset);
      const FrameHeader header = read_frame_header(in);
      detail::check_picture_size(header.full_width, header.full_height);
      pixels += std::uint64_t{header.full_width} * header.full_height;
    } catch (const Error&) {
      continue;  // Decoding this frame will fail at once, and say why.
    }
  }
  if (pixels > max_def_pixels) {
    throw Error(Fault::limit,
                fmt::format("the DEF sprite is too large: {} frames of {} pixels in all", frames.size(), pixels));
  }
}

}  // namespace

std::vector<DefFrame> read_def_frames(ByteView file) {
  if (as_chars(file).starts_with("D32F")) {
    throw Error(Fault::unsupported, "the true-colour sprites of Horn of the Abyss (D32) are not supported");
  }
  detail::PictureReader in(file, def_in_errors);
  in.take(12);  // The type, and a size that each frame repeats.
  const std::uint32_t groups = in.u32();
  in.palette();
  std::vector<DefFrame> frames;
  for (std::uint32_t i = 0; i < groups; ++i) {
    const std::uint32_t group = in.u32();
    const std::uint64_t count = in.u32();
    in.take(8);
    const std::string_view names = as_chars(in.take(count * def_name_size));
    if (frames.size() + count > max_def_frames) {
      throw Error(Fault::limit, fmt::format("the DEF sprite has more than {} frames", max_def_frames));
    }
    for (std::size_t index = 0; index < count; ++index) {
      const std::string_view name = names.substr(index * def_name_size, def_name_size);
      frames.push_back({group, index, std::string(before_nul(name)), in.u32()});
    }
  }
  check_def_cost(file, frames);
  return frames;
}

Image decode_def_frame(ByteView file, const DefFrame& frame) {
  return detail::decode_def_frame(file, frame, read_def_palette(file));
}

detail::Palette detail::stored_def_palette(ByteView file) {
  return PictureReader(file, def_in_errors).at(def_palette_at).palette();
}

Image detail::decode_def_frame(ByteView file, const DefFrame& frame, const Palette& palette) {
  detail::PictureReader in = detail::PictureReader(file, def_in_errors).at(frame.offset);
  const FrameHeader header = read_frame_header(in);
  detail::check_picture_size(header.full_width, header.full_height);
  if (header.width > header.full_width || header.height > header.full_height) {
    throw Error(Fault::malformed, fmt::format("a DEF frame of {} x {} pixels claims to hold {} x {}", header.full_width,
                                              header.full_height, header.width, header.height));
  }
  Image image(static_cast<int>(header.full_width), static_cast<int>(header.full_height));
  Bytes row(header.width);
  for (std::uint32_t y = 0; y < header.height && !row.empty(); ++y) {
    read_frame_row(in, header.coding, y, row);
    const std::int64_t image_y = header.top + y;
    if (image_y < 0 || image_y >= image.height()) continue;
    const std::int64_t right = std::min<std::int64_t>(header.left + header.width, image.width());
    for (std::int64_t x = std::max<std::int64_t>(header.left, 0); x < right; ++x) {
      image.at(static_cast<int>(x), static_cast<int>(image_y)) =
          palette[row[static_cast<std::size_t>(x - header.left)]];
    }
  }
  return image;
}

}  // namespace h3m
