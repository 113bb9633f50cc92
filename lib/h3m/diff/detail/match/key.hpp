#pragma once

#include <cstdint>
#include <string_view>

#include "h3m/model/values.hpp"

namespace h3m::diff::detail {

/// A hash by which things are matched. Whatever is matched gets compared afterwards, so a collision hides nothing.
using Key = std::uint64_t;

/// For a thing that takes no part in a round of matching.
inline constexpr Key no_key = 0;

Key key_part(std::string_view bytes);
inline Key key_part(Key number) { return number; }
inline Key key_part(Position at) {
  return static_cast<Key>(at.z & 0xFFFF) << 32 | static_cast<Key>(at.y & 0xFFFF) << 16 |
         static_cast<Key>(at.x & 0xFFFF);
}

/// The key of some numbers, strings and positions, in this order. Never `no_key`.
template <class... Parts>
Key key_of(const Parts&... parts) {
  Key key = 0x243F6A8885A308D3;
  const auto mix = [&](Key part) {
    key = (key ^ part) * 0x9E3779B97F4A7C15;
    key = (key ^ key >> 32) * 0xD6E8FEB86659FD93;
    key ^= key >> 29;
  };
  (mix(key_part(parts)), ...);
  return key | 1;
}

}  // namespace h3m::diff::detail
