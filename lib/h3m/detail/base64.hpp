#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "h3m/bytes.hpp"

namespace h3m::detail {

inline std::string to_base64(ByteView data) {
  constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t start = 0; start < data.size(); start += 3) {
    const std::size_t count = std::min<std::size_t>(3, data.size() - start);
    std::uint32_t group = 0;
    for (std::size_t i = 0; i < count; ++i) group |= std::uint32_t{data[start + i]} << (16 - 8 * i);
    for (std::size_t i = 0; i < 4; ++i) text += i <= count ? digits[(group >> (18 - 6 * i)) & 63] : '=';
  }
  return text;
}

}  // namespace h3m::detail
