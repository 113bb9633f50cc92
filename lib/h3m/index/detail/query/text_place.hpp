#pragma once

#include <cstddef>
#include <string>
#include <string_view>

/// Pointing at a place in SQL, for messages.
namespace h3m::index {

/// A place in a text, from 1. The column counts characters.
struct TextPlace {
  std::size_t line = 1;
  std::size_t column = 1;
};

TextPlace place_of(std::string_view sql, std::size_t offset);

/// The line that holds this byte and, on a second line, a caret under it.
std::string point_at(std::string_view sql, std::size_t offset);

}  // namespace h3m::index
