#include "h3m/text/detail/wording.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <vector>

#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

/// How many letters must be added, dropped, replaced or swapped with a neighbour to turn one word into the other.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> two_above = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    two_above.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (swapped) row[j] = std::min(row[j], two_above[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

std::string with_separators(std::int64_t number) {
  std::string text = std::to_string(number);
  const std::size_t first_group_end = number < 0 ? 4 : 3;
  for (std::size_t end = text.size(); end > first_group_end; end -= 3) text.insert(end - 3, 1, ',');
  return text;
}

std::string counted(std::int64_t count, std::string_view singular, std::string_view plural) {
  if (count == 1) return fmt::format("1 {}", singular);
  if (plural.empty()) return fmt::format("{} {}s", with_separators(count), singular);
  return fmt::format("{} {}", with_separators(count), plural);
}

std::string joined(std::span<const std::string> items, std::string_view separator) {
  std::string text;
  for (const std::string& item : items) text.append(&item != items.data() ? separator : "").append(item);
  return text;
}

std::string capitalised(std::string words) {
  if (!words.empty() && words.front() >= 'a' && words.front() <= 'z') words.front() += 'A' - 'a';
  return words;
}

std::string listed(std::span<const std::string> items, std::string_view conjunction) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += i + 1 < items.size() ? ", " : fmt::format(" {} ", conjunction);
    text += items[i];
  }
  return text;
}

std::optional<std::string> closest_match(std::string_view word, std::span<const std::string_view> candidates) {
  const std::string typed = ascii_lower(word);
  std::optional<std::string> best;
  std::size_t too_far = std::max<std::size_t>(typed.size() / 3, 1) + 1;
  for (const std::string_view candidate : candidates) {
    if (typed.size() > candidate.size() * 2) continue;
    const std::string known = ascii_lower(candidate);
    std::size_t distance = edit_distance(typed, known);
    const bool unfinished = typed.size() >= 3 && known.starts_with(typed);
    if (unfinished) distance = std::min(distance, std::max<std::size_t>(typed.size() / 3, 1));
    if (distance < too_far) {
      too_far = distance;
      best = candidate;
    }
  }
  return best;
}

std::optional<std::string> closest_match(std::string_view word, std::span<const std::string> candidates) {
  return closest_match(word, std::vector<std::string_view>(candidates.begin(), candidates.end()));
}

std::string did_you_mean(std::string_view word, std::span<const std::string_view> candidates) {
  const std::optional<std::string> match = closest_match(word, candidates);
  return match ? fmt::format("; did you mean \"{}\"?", *match) : "";
}

std::string did_you_mean(std::string_view word, std::span<const std::string> candidates) {
  return did_you_mean(word, std::vector<std::string_view>(candidates.begin(), candidates.end()));
}

}  // namespace h3m
