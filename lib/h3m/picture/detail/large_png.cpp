#include "h3m/picture/detail/large_png.hpp"

#include <fmt/format.h>
#include <libdeflate.h>

#include <algorithm>
#include <memory>
#include <new>

#include "h3m/error.hpp"
#include "h3m/limits.hpp"

// libpng compresses with zlib, which takes most of the time that a large map needs. libdeflate is several times as
// fast.
namespace h3m::detail {
namespace {

/// Both levels of the largest map that an editor makes fit, at the game's scale.
constexpr std::size_t most_row_bytes = 400 * limits::mebibyte;

void append_big_endian(Bytes& bytes, std::size_t number) {
  for (int shift = 24; shift >= 0; shift -= 8) bytes.push_back(static_cast<std::uint8_t>(number >> shift));
}

void append_chunk(Bytes& file, std::string_view type, ByteView data) {
  append_big_endian(file, data.size());
  const std::size_t start = file.size();
  file.insert(file.end(), type.begin(), type.end());
  file.insert(file.end(), data.begin(), data.end());
  append_big_endian(file, libdeflate_crc32(0, &file[start], file.size() - start));
}

/// Each row is a zero, for "no filter", and its pixels. Tiles repeat, and a filter would hide that from the compressor.
Bytes unfiltered_rows(std::size_t size, const std::function<Image()>& next_band) {
  Bytes rows(size);
  for (std::uint8_t* to = rows.data(); to != rows.data() + size;) {
    const Image band = next_band();
    for (int y = 0; y < band.height(); ++y) {
      ++to;
      for (const Rgba pixel : band.pixels().subspan(static_cast<std::size_t>(y) * band.width(), band.width())) {
        *to++ = pixel.red;
        *to++ = pixel.green;
        *to++ = pixel.blue;
      }
    }
  }
  return rows;
}

}  // namespace

Bytes large_png(int width, int height, const std::function<Image()>& next_band) {
  const std::size_t size = (1 + std::size_t{3} * width) * height;
  if (size > most_row_bytes)
    throw Error(Fault::limit,
                fmt::format("a picture of {} x {} pixels is too large; choose a smaller scale or area", width, height));
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(1), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  // Left without values, so that only the part in use takes memory.
  const std::size_t room = libdeflate_zlib_compress_bound(compressor.get(), size);
  const auto packed = std::make_unique_for_overwrite<std::uint8_t[]>(room);
  const std::size_t packed_size =
      libdeflate_zlib_compress(compressor.get(), unfiltered_rows(size, next_band).data(), size, packed.get(), room);

  Bytes header;
  append_big_endian(header, width);
  append_big_endian(header, height);
  header.resize(header.size() + 5);
  header[8] = 8;  // Bits for each of...
  header[9] = 2;  // ...red, green and blue.
  Bytes file{0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  constexpr std::size_t chunk_size = limits::mebibyte;
  file.reserve(packed_size + chunk_size);
  append_chunk(file, "IHDR", header);
  for (std::size_t done = 0; done < packed_size; done += chunk_size)
    append_chunk(file, "IDAT", {packed.get() + done, std::min(chunk_size, packed_size - done)});
  append_chunk(file, "IEND", {});
  return file;
}

}  // namespace h3m::detail
