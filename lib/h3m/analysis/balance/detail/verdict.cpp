#include "h3m/analysis/balance/detail/verdict.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <optional>
#include <string_view>

#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

/// A figure by which starts are compared: a count, or days.
struct Criterion {
  std::string_view noun;
  double least_gap;    ///< A difference is clear only if it is this large,
  double least_ratio;  ///< and if the larger figure is this many times the smaller.
  int weight;
  int Start::* count = nullptr;
  double Start::* share = nullptr;
  std::optional<double> Start::* days = nullptr;

  /// Infinite for no way.
  [[nodiscard]] double of(const Start& start) const {
    return count != nullptr ? start.*count : (start.*days).value_or(std::numeric_limits<double>::infinity());
  }

  [[nodiscard]] bool is_better(const Start& one, const Start& other) const {
    return count != nullptr ? of(one) > of(other) : of(one) < of(other);
  }

  [[nodiscard]] bool is_clearly_better(const Start& one, const Start& other) const {
    return is_better(one, other) && is_clearly_more(std::max(of(one), of(other)), std::min(of(one), of(other)));
  }

  /// Whether a clear lead is more than a few close races.
  [[nodiscard]] bool holds_when_shared(const Start& one, const Start& other) const {
    return share == nullptr || is_clearly_more(one.*share, other.*share);
  }

  [[nodiscard]] bool is_clearly_more(double larger, double smaller) const {
    constexpr double rounding = 0.001;
    return larger + rounding >= std::max(smaller + least_gap, smaller * least_ratio);
  }
};

/// The way to an opponent is not here: it is as much a chance as a danger.
constexpr std::array<Criterion, 7> balance_criteria{{
    {"town", 1, 1.5, 3, &Start::towns, &Start::shared_towns},
    {"mine", 2, 1.5, 3, &Start::mines, &Start::shared_mines},
    {"dwelling", 3, 2, 1, &Start::dwellings, &Start::shared_dwellings},
    {"sawmill", 1, 1.5, 2, nullptr, nullptr, &Start::days_to_wood},
    {"ore pit", 1, 1.5, 2, nullptr, nullptr, &Start::days_to_ore},
    {"neutral town", 2, 1.5, 2, nullptr, nullptr, &Start::days_to_town},
    {"open tile", 100, 2, 1, &Start::open_land},
}};

bool is_among(const Start& start, PlayerMask players) { return (mask_of(start.player) & players) != 0; }

std::string disadvantage_in_words(const Criterion& criterion, const Start& start, const Start& best) {
  const std::string other = name_of(best.player);
  if (criterion.count != nullptr) {
    return fmt::format("{}; {} has {}", counted(start.*criterion.count, criterion.noun), other,
                       with_separators(best.*criterion.count));
  }
  const std::string own = std::isinf(criterion.of(start))
                              ? fmt::format("no way to any {}", criterion.noun)
                              : fmt::format("{:.1f} days to the nearest {}", criterion.of(start), criterion.noun);
  if (criterion.of(best) == 0) return fmt::format("{}; {} has one at the start", own, other);
  return fmt::format("{}; {} needs {:.1f}{}", own, other, criterion.of(best),
                     std::isinf(criterion.of(start)) ? " days" : "");
}

}  // namespace

Verdict judge_starts(std::span<const Start> starts, PlayerMask players) {
  if (std::popcount(players) < 2) return {};
  Verdict verdict{players};
  int lowest = -1;
  for (const Start& start : starts) {
    if (!is_among(start, players)) continue;
    int score = 0;
    for (const Start& other : starts) {
      if (!is_among(other, players)) continue;
      for (const Criterion& criterion : balance_criteria) {
        if (criterion.is_clearly_better(other, start)) score -= criterion.weight;
        if (!criterion.is_clearly_better(start, other)) continue;
        score += criterion.weight;
        verdict.differ = verdict.differ || criterion.holds_when_shared(start, other);
      }
    }
    if (score < lowest) verdict.worst_off = 0;
    if (score <= lowest) verdict.worst_off |= mask_of(start.player);
    lowest = std::min(lowest, score);
  }
  if (!verdict.differ) verdict.worst_off = 0;
  return verdict;
}

std::vector<std::string> disadvantages_of(const Start& start, std::span<const Start> starts, const Verdict& verdict) {
  std::vector<std::string> phrases;
  if (!verdict.differ || !is_among(start, verdict.compared)) return phrases;
  for (const Criterion& criterion : balance_criteria) {
    const Start* best = &start;
    for (const Start& other : starts) {
      if (is_among(other, verdict.compared) && criterion.is_better(other, *best)) best = &other;
    }
    if (criterion.is_clearly_better(*best, start)) phrases.push_back(disadvantage_in_words(criterion, start, *best));
  }
  return phrases;
}

}  // namespace h3m::detail
