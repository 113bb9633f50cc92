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

}  // namespace h3m
