#include "h3m/diff/detail/report/line_budget.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <span>
#include <utility>

#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {

namespace {

/// Shares spare lines by weight among the first parts, one for each wish. `take(index, lines)` is offered no more than
/// the wish, and returns how many of the spare lines are gone. The most modest part is served first, so that what it
/// leaves can go to the others. Returns what is left.
template <class Take>
std::int64_t offer_spare_lines(const std::vector<Part>& parts, const std::vector<std::size_t>& wishes,
                               std::int64_t spare, const Take& take) {
  std::vector<std::size_t> order(wishes.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t one, std::size_t other) {
    return std::uint64_t{wishes[one]} * parts[other].weight < std::uint64_t{wishes[other]} * parts[one].weight;
  });
  std::int64_t weights = 0;
  for (const std::size_t index : order) weights += parts[index].weight;
  for (const std::size_t index : order) {
    const auto share = static_cast<std::size_t>((spare * parts[index].weight + weights - 1) / weights);
    spare -= take(index, std::min(share, wishes[index]));
    weights -= parts[index].weight;
  }
  return spare;
}

/// "... and 30 more changes: towns 4, monsters 26".
Item count_of_parts(std::span<const Part> parts) {
  constexpr std::size_t most_named = 16;
  std::size_t changes = 0;
  std::vector<std::string> names;
  for (const Part& part : parts) {
    changes += part.changes;
    if (!part.name.empty()) names.push_back(part.name + " " + with_separators(part.changes));
  }
  Item item = rest_item(changes, ItemType::rest);
  if (!names.empty()) item.line.push_back({Role::plain, ": " + first_of(std::move(names), most_named)});
  return item;
}

std::size_t line_count(const Items& items) {
  std::size_t lines = 0;
  for (const Item& item : items) lines += (item.type <= ItemType::section ? 2 : 1) + item.details.size();
  return lines;
}

}  // namespace

Item rest_item(std::size_t changes, ItemType type) {
  return {.type = type, .line = {{Role::faint, "... and " + counted(changes, "more change")}}, .only_counted = changes};
}

Items share_lines(const std::vector<Part>& parts, std::size_t lines) {
  std::size_t shown = parts.size();
  std::size_t needed = 0;

  for (const Part& part : parts) needed += part.least_lines;
  for (const std::size_t rest_lines = needed > lines ? 1 : 0; needed + rest_lines > lines;) {
    needed -= parts[--shown].least_lines;
  }
  auto spare = static_cast<std::int64_t>(lines - needed - (shown < parts.size() ? 1 : 0));

  std::vector<std::size_t> given(shown);
  std::vector<std::size_t> wishes(shown);
  for (std::size_t index = 0; index < shown; ++index)
    wishes[index] = parts[index].fair_lines - parts[index].least_lines;
  spare = offer_spare_lines(parts, wishes, spare, [&](std::size_t index, std::size_t more) {
    given[index] = parts[index].least_lines + more;
    return static_cast<std::int64_t>(more);
  });
  std::vector<Items> told(shown);
  for (std::size_t index = 0; index < shown; ++index) wishes[index] = parts[index].most_lines - given[index];
  offer_spare_lines(parts, wishes, spare, [&](std::size_t index, std::size_t more) {
    told[index] = parts[index].tell(given[index] + more);
    return static_cast<std::int64_t>(line_count(told[index])) - static_cast<std::int64_t>(given[index]);
  });

  Items items;
  for (Items& some : told) std::move(some.begin(), some.end(), std::back_inserter(items));
  if (shown < parts.size()) items.push_back(count_of_parts(std::span(parts).subspan(shown)));
  return items;
}

Part part_with_heading(Item heading, std::vector<Part> parts, int weight) {
  const std::size_t heading_lines = line_count({heading});
  Part whole{.changes = 0,
             .least_lines = heading_lines,
             .fair_lines = heading_lines,
             .most_lines = heading_lines,
             .weight = weight};
  for (const Part& part : parts) {
    whole.changes += part.changes;
    whole.fair_lines += part.fair_lines;
    whole.most_lines += part.most_lines;
  }
  ++whole.least_lines;  // For a count of all.
  whole.tell = [heading = std::move(heading), parts = std::move(parts), heading_lines](std::size_t lines) {
    Items items = share_lines(parts, lines - heading_lines);
    items.insert(items.begin(), heading);
    return items;
  };
  return whole;
}

}  // namespace h3m::diff::detail
