#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace h3m {

/// The text with `new_part` in place of each `old_part`.
inline std::string replaced(std::string text, std::string_view old_part, std::string_view new_part) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t next = text.find(old_part); next != std::string::npos; next = text.find(old_part, done)) {
    result.append(text, done, next - done).append(new_part);
    done = next + old_part.size();
  }
  if (done == 0) return text;
  return result.append(text, done);
}

}  // namespace h3m
