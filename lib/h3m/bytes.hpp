#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace h3m {

/// Binary data that is owned.
using Bytes = std::vector<std::uint8_t>;

/// Binary data that is borrowed.
using ByteView = std::span<const std::uint8_t>;

inline ByteView as_bytes(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline std::string_view as_chars(ByteView bytes) { return {reinterpret_cast<const char*>(bytes.data()), bytes.size()}; }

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
