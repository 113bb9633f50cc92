#include "h3m/diff/detail/compare/regions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "h3m/diff/detail/match/pairing.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {

std::vector<std::vector<std::size_t>> split_into_regions(std::span<const Position> places, int grain) {
  const auto cell_of = [&](Position at) { return Position{at.x / grain, at.y / grain, at.z}; };
  std::unordered_map<Key, std::size_t> region_of_cell;
  for (const Position at : places) region_of_cell.try_emplace(key_part(cell_of(at)), no_index);

  std::vector<std::vector<std::size_t>> regions;
  std::vector<Position> frontier;
  const auto claim = [&](Position cell) {
    const auto found = region_of_cell.find(key_part(cell));
    if (found == region_of_cell.end() || found->second != no_index) return;
    found->second = regions.size() - 1;
    frontier.push_back(cell);
  };
  for (std::size_t index = 0; index < places.size(); ++index) {
    const std::size_t& region = region_of_cell[key_part(cell_of(places[index]))];
    if (region == no_index) {
      regions.emplace_back();
      claim(cell_of(places[index]));
    }
    while (!frontier.empty()) {
      const Position cell = frontier.back();
      frontier.pop_back();
      for (int step = 0; step < 9; ++step) claim({cell.x + step % 3 - 1, cell.y + step / 3 - 1, cell.z});
    }
    regions[region].push_back(index);
  }
  return regions;
}

std::vector<std::vector<Position>> places_by_region(std::span<const Position> places, int grain) {
  std::vector<std::vector<Position>> regions;
  for (const std::vector<std::size_t>& indices : split_into_regions(places, grain)) {
    std::vector<Position>& region = regions.emplace_back();
    region.reserve(indices.size());
    for (const std::size_t index : indices) region.push_back(places[index]);
  }
  return regions;
}

Area area_around(std::span<const Position> places) {
  Area area{places.front(), places.front()};
  for (const Position at : places) {
    area.first = {std::min(area.first.x, at.x), std::min(area.first.y, at.y), at.z};
    area.last = {std::max(area.last.x, at.x), std::max(area.last.y, at.y), at.z};
  }
  return area;
}

std::string area_in_words(const Area& area) {
  return fmt::format("within ({}, {})-({}, {}) {}", area.first.x, area.first.y, area.last.x, area.last.y,
                     area.first.z == 0 ? "on the surface" : "underground");
}

void Tally::add(std::string_view name) {
  constexpr std::size_t most_names = 64;  // Keeps the search short, whatever a map holds.
  const auto found =
      std::find_if(counts_.begin(), counts_.end(), [&](const auto& count) { return count.first == name; });
  if (found != counts_.end()) {
    ++found->second;
  } else if (counts_.size() < most_names) {
    counts_.emplace_back(name, 1);
  } else {
    ++unlisted_;
  }
}

std::size_t Tally::highest_count() const {
  return counts_.empty() ? 0
                         : std::ranges::max_element(counts_, {}, [](const auto& one) { return one.second; })->second;
}

std::string Tally::in_words(bool always_count, std::string_view after_count) const {
  constexpr std::size_t most_shown = 3;
  if (counts_.size() == 1 && !always_count) return counts_.front().first;
  auto counts = counts_;
  std::stable_sort(counts.begin(), counts.end(),
                   [](const auto& one, const auto& other) { return one.second > other.second; });
  std::vector<std::string> parts;
  std::size_t rest = unlisted_;
  for (const auto& [name, count] : counts) {
    if (parts.size() < most_shown) {
      parts.push_back(with_separators(count).append(after_count) + name);
    } else {
      rest += count;
    }
  }
  if (rest > 0) parts.push_back(counted(rest, "other"));
  return joined(parts);
}

}  // namespace h3m::diff::detail
