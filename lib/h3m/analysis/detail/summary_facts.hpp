#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "h3m/analysis/summary.hpp"

namespace h3m::detail {

struct Fact {
  std::string_view heading;
  std::string text;
  bool is_map_text = false;  ///< The author wrote it.
};

/// A summary in words: the rows of `h3m info`.
std::vector<Fact> facts_of(const MapSummary& map, Edition edition);

}  // namespace h3m::detail
