#include "cli/tile_area.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "cli/parser.hpp"

namespace h3m::cli {
namespace {

TileArea parse_area(const std::string& text) {
  const auto refusal = [&] {
    return UsageError(
        fmt::format("--within takes X1,Y1,X2,Y2 or X1,Y1,X2,Y2,Z, where Z is 0 for the surface or 1 for the "
                    "underground, not \"{}\"",
                    text));
  };
  std::vector<int> numbers;
  for (const std::string& word : split_at_commas(text)) {
    const char* const end = word.data() + word.size();
    const std::from_chars_result read = std::from_chars(word.data(), end, numbers.emplace_back());
    if (read.ec != std::errc() || read.ptr != end || numbers.back() < 0) throw refusal();
  }
  const bool has_level = numbers.size() == 5;
  if (has_level ? numbers[4] > 1 : numbers.size() != 4) throw refusal();
  return {{std::min(numbers[0], numbers[2]), std::min(numbers[1], numbers[3]), has_level ? numbers[4] : 0},
          {std::max(numbers[0], numbers[2]), std::max(numbers[1], numbers[3]), has_level ? numbers[4] : 1}};
}

}  // namespace

void add_within(Command& command, std::optional<TileArea>& area, std::string help) {
  command.option("--within", "X1,Y1,X2,Y2[,Z]",
                 Command::Target([&area](const std::string& text) { area = parse_area(text); }), std::move(help));
}

}  // namespace h3m::cli
