#pragma once

#include <cstddef>
#include <cstdint>

namespace h3m {

/// The little-endian number in the first `width` bytes (1 to 4), which the caller knows to be there.
inline std::uint32_t load_little_endian(const std::uint8_t* bytes, std::size_t width = 4) {
  std::uint32_t value = bytes[0];
  if (width > 1) value |= std::uint32_t{bytes[1]} << 8;
  if (width > 2) value |= std::uint32_t{bytes[2]} << 16;
  if (width > 3) value |= std::uint32_t{bytes[3]} << 24;
  return value;
}

/// Stores the low `width` bytes (1 to 4) of a number, little-endian.
inline void store_little_endian(std::uint8_t* bytes, std::uint32_t value, std::size_t width = 4) {
  bytes[0] = static_cast<std::uint8_t>(value);
  if (width > 1) bytes[1] = static_cast<std::uint8_t>(value >> 8);
  if (width > 2) bytes[2] = static_cast<std::uint8_t>(value >> 16);
  if (width > 3) bytes[3] = static_cast<std::uint8_t>(value >> 24);
}

}  // namespace h3m
