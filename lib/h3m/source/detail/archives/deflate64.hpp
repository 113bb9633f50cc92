#pragma once

#include <cstddef>

#include "h3m/bytes.hpp"
#include "h3m/format/detail/zlib_stream.hpp"

namespace h3m::detail {

/// As `inflate_up_to`, for Deflate64, with which Windows packs large zips. zlib, libdeflate and libarchive lack it.
Inflated inflate64_up_to(ByteView stream, std::size_t most);

}  // namespace h3m::detail
