#include "h3m/source/detail/archives/zip_member.hpp"

#include <algorithm>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/detail/zlib_stream.hpp"

namespace h3m::detail {

bool ZipMember::has_checksum_of(ByteView content, std::size_t stored_size) const {
  if (crc) return *crc == checksum(content);
  const ByteView trailer = data.subspan(stored_size);
  const std::size_t at = as_chars(trailer).starts_with("PK\7\10") ? 4 : 0;
  return trailer.size() >= at + 4 && load_little_endian(&trailer[at]) == checksum(content);
}

std::optional<ZipMember> zip_member_at(ByteView archive, std::size_t data_start) {
  constexpr std::size_t fixed_size = 30;
  constexpr std::size_t longest = fixed_size + std::size_t{2} * 0xFFFF;  // With a name and extra fields.
  constexpr std::uint32_t crc_follows_data = 8;
  constexpr std::uint32_t deflate64 = 9;
  if (data_start > archive.size()) return std::nullopt;
  for (std::size_t size = fixed_size; size <= std::min(longest, data_start); ++size) {
    const ByteView header = archive.subspan(data_start - size, size);
    const auto number = [&](std::size_t at, std::size_t width = 2) { return load_little_endian(&header[at], width); };
    if (!as_chars(header).starts_with("PK\3\4") || fixed_size + number(26) + number(28) != size) continue;
    ZipMember member{.stored_name = as_chars(header).substr(fixed_size, number(26)),
                     .is_deflate64 = number(8) == deflate64,
                     .data = archive.subspan(data_start)};
    if ((number(6) & crc_follows_data) == 0) member.crc = number(14, 4);
    return member;
  }
  return std::nullopt;
}

}  // namespace h3m::detail
