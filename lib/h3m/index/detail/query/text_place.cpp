#include "h3m/index/detail/query/text_place.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::index {

TextPlace place_of(std::string_view sql, std::size_t offset) {
  TextPlace place;
  for (std::string_view rest = sql.substr(0, offset); !rest.empty(); rest.remove_prefix(first_character(rest).size)) {
    place = rest.front() == '\n' ? TextPlace{place.line + 1, 1} : TextPlace{place.line, place.column + 1};
  }
  return place;
}

std::string point_at(std::string_view sql, std::size_t offset) {
  const auto shown = [](std::string_view part) {
    std::string text(part);
    std::replace(text.begin(), text.end(), '\t', ' ');
    return printable(text);
  };
  std::string_view before = sql.substr(0, offset);
  std::string_view after = sql.substr(before.size());
  before.remove_prefix(before.rfind('\n') + 1);
  after = after.substr(0, after.find_first_of("\r\n"));
  return fmt::format("{}{}\n{}^", shown(before), shown(after), std::string(display_width(shown(before)), ' '));
}

}  // namespace h3m::index
