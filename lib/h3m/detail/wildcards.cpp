#include "h3m/detail/wildcards.hpp"

#include <optional>
#include <tuple>
#include <utility>

namespace h3m {
namespace {

std::size_t first_character_size(std::string_view name) {
  std::size_t size = 1;
  while (size < name.size() && (name[size] & 0xC0) == 0x80) ++size;
  return size;
}

}  // namespace

bool matches_wildcards(std::string_view pattern, std::string_view name) {
  std::optional<std::pair<std::string_view, std::string_view>> retry;  // What follows the last `*`, and the name there.
  while (!name.empty()) {
    if (pattern.starts_with('*')) {
      pattern.remove_prefix(1);
      retry = {pattern, name};
    } else if (pattern.starts_with('?') || pattern.starts_with(name.front())) {
      name.remove_prefix(pattern.starts_with('?') ? first_character_size(name) : 1);
      pattern.remove_prefix(1);
    } else if (retry) {
      retry->second.remove_prefix(first_character_size(retry->second));
      std::tie(pattern, name) = *retry;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*') == std::string_view::npos;
}

}  // namespace h3m
