#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "h3m/bytes.hpp"

namespace h3m::detail {

/// What libarchive does not tell of a member of a zip.
struct ZipMember {
  std::string_view stored_name;
  bool is_deflate64 = false;
  std::optional<std::uint32_t> crc;  ///< Empty if it stands behind the data.
  ByteView data;                     ///< To the end of the archive.

  /// Whether this is the member's content. `stored_size` is how much of `data` it came from.
  [[nodiscard]] bool has_checksum_of(ByteView content, std::size_t stored_size) const;
};

/// Reads the header that ends where a member's data starts.
std::optional<ZipMember> zip_member_at(ByteView archive, std::size_t data_start);

}  // namespace h3m::detail
