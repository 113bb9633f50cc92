#pragma once

#include <cstddef>
#include <optional>

#include "h3m/format/gzip.hpp"

namespace h3m::detail {

/// The length of the gzip header (RFC 1952), if all of it is there.
std::optional<std::size_t> gzip_header_size(ByteView file);

/// Inflates the member at the start of `rest` and advances past it. `likely_length` is a hint of how long it is.
Bytes read_member(ByteView& rest, GzipMember& member, std::size_t likely_length, std::size_t limit);

/// Whether a deflate stream, read as `read_member` reads it, holds just this data.
bool inflates_to(ByteView stream, ByteView data);

/// Up to `count` bytes from the start of a gzip member; fewer if it is short or damaged.
Bytes peek_gzip(ByteView file, std::size_t count);

}  // namespace h3m::detail
