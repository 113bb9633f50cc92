#pragma once

#include <cstdint>
#include <string>

#include "h3m/catalogue/detail/contents.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/source/load.hpp"

namespace h3m::catalogue {

/// The script that gives the viewer one map: a call of `showMap` in page/map_page.js. Its findings are those of the
/// index. Without the map there is no picture, and they lack the places that explain them.
std::string viewer_data(const Page& page, const lint::RuleSet& rules, const LoadedMap* loaded);

/// It changes whenever the data for a map with these bytes would.
std::uint64_t viewer_data_stamp(const Page& page, const lint::RuleSet& rules);

}  // namespace h3m::catalogue
