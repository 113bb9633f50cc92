#pragma once

#include <span>
#include <string>
#include <vector>

#include "h3m/analysis/balance/detail/start.hpp"
#include "h3m/analysis/reach/player_mask.hpp"

namespace h3m::detail {

struct Verdict {
  PlayerMask compared = 0;   ///< Empty if there are not two players to compare.
  bool differ = false;       ///< Whether any of them is clearly behind another in anything.
  PlayerMask worst_off = 0;  ///< Empty if the starts are about equal, or if the differences cancel out.
};

/// Compares the starts of those players.
Verdict judge_starts(std::span<const Start> starts, PlayerMask players);

/// A phrase for each figure in which the start is clearly behind the best of the compared ones: "3 mines; Red has 8".
/// Nothing if the start is not compared, or if the starts are about equal.
std::vector<std::string> disadvantages_of(const Start& start, std::span<const Start> starts, const Verdict& verdict);

}  // namespace h3m::detail
