#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"
#include "h3m/model/values.hpp"

namespace h3m::index {

struct SearchOptions {
  bool phrase = false;  ///< The words must follow each other.
  bool prefix = false;  ///< A word may go on: "dragon" finds "dragonfly".
  bool exact = false;   ///< Without other forms of a word: "dragon" does not find "dragons".
  bool by_map = false;  ///< Only the best hit of each map.
  std::optional<std::size_t> limit;
};

/// One text of a map, or of a campaign's header, that has all the words.
struct Hit {
  std::string path;
  std::string name;   ///< Of the map or campaign.
  std::string place;  ///< As in the view `texts`, like `field`.
  std::string field;
  std::optional<Position> position;
  double score = 0;             ///< BM25: higher is better.
  std::size_t hits_in_map = 0;  ///< Only with `by_map`.

  /// One line of the text around the words that were found, and the ranges of bytes in it that match.
  std::string snippet;
  std::vector<std::pair<std::size_t, std::size_t>> matches;
};

/// Calls `on_hit` for each hit, best first, and returns whether the limit held any back. Letter case, accents and
/// punctuation do not count, and nothing in `words` is an operator.
bool search(Connection& index, std::string_view words, const SearchOptions& options,
            const std::function<void(const Hit&)>& on_hit);

}  // namespace h3m::index
