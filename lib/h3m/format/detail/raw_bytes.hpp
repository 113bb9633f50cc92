#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "h3m/model/container.hpp"

namespace h3m::detail {

/// Leaves new elements as the memory happens to be.
template <class T>
struct RawAllocator : std::allocator<T> {
  template <class U>
  void construct(U* place) {
    ::new (static_cast<void*>(place)) U;
  }
};

/// Bytes that are not cleared before they are filled, which would cost a thirtieth of reading a map.
using RawBytes = std::vector<std::uint8_t, RawAllocator<std::uint8_t>>;

/// As `unpack`, for data that is only parsed and then dropped. Without a `container` to fill, it need not copy the
/// stream or work out the checksum.
RawBytes unpack_raw(ByteView file, Container* container);

}  // namespace h3m::detail
