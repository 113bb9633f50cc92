#pragma once

#include <cstdint>
#include <vector>

#include "h3m/bytes.hpp"
#include "h3m/model/values.hpp"

namespace h3m {

/// The ten bytes with which the official editor begins a file.
Bytes editor_gzip_header();

/// One gzip member, and what it takes to write it back as it was. The defaults are the official editor's.
struct GzipMember {
  Bytes header = editor_gzip_header();
  std::uint8_t level = 6;
  std::uint8_t memory_level = 8;
  std::uint32_t data_size = 0;  ///< Of what it held when it was read.
  std::uint32_t data_crc = 0;
  /// The deflate stream as read, or empty. It is written again only while it inflates to the very data to be stored.
  Bytes stream;
  /// A trailer that is cut short or wrong. It is written again only while the data is unchanged.
  Maybe<Bytes> odd_trailer;
  bool operator==(const GzipMember&) const = default;
};

/// One wrapping of gzip: normally a single member with nothing after it.
struct GzipLayer {
  std::vector<GzipMember> members{1};
  Bytes stray;
  bool operator==(const GzipLayer&) const = default;
};

/// How data is packed: the layers from the outside in. None means uncompressed.
using Container = std::vector<GzipLayer>;

}  // namespace h3m
