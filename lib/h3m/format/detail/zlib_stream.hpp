#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "h3m/bytes.hpp"

/// Raw deflate streams, without a header or a trailer.
namespace h3m::detail {

struct Inflated {
  Bytes data;
  std::size_t used = 0;  ///< Bytes of the stream.
  bool ended = false;
  std::string problem;  ///< What zlib says of a damaged stream; empty for one that is merely cut off.
};

/// As much as the stream gives, but at most `most` bytes.
Inflated inflate_up_to(ByteView stream, std::size_t most);

/// With zlib itself, since no work-alike reproduces the editor's bytes.
Bytes deflate_data(ByteView data, int level, int memory_level);

/// The CRC-32 of a gzip trailer.
std::uint32_t checksum(ByteView data);

}  // namespace h3m::detail
