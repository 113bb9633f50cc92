#pragma once

#include "h3m/bytes.hpp"
#include "h3m/limits.hpp"
#include "h3m/model/container.hpp"

namespace h3m {

/// Data without its packing, and the packing that it had.
struct Unpacked {
  Bytes data;
  Container container;
};

bool is_gzip(ByteView bytes);

/// Takes off every layer of gzip, if there is any. A short or wrong trailer and stray bytes are kept in the container;
/// a stream that does not inflate to its end is an Error.
Unpacked unpack(ByteView file);

/// The reverse of `unpack`. Unchanged data gives the very file that was read.
Bytes pack(ByteView data, const Container& container);

/// Replaces each stored deflate stream by the zlib settings that reproduce it, where there are any. Returns whether
/// that holds for all. It costs as much as compressing the data once or more.
bool derive_zlib_settings(Container& container);

namespace detail {

/// Inflates the member at the start of `rest` and advances past it. `likely_length` is a hint of how long it is.
Bytes read_member(ByteView& rest, GzipMember& member, std::size_t likely_length, std::size_t limit);

/// Up to `count` bytes from the start of a gzip member; fewer if it is short or damaged.
Bytes peek_gzip(ByteView file, std::size_t count);

}  // namespace detail
}  // namespace h3m
