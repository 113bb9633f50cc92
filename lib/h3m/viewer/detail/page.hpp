#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "h3m/viewer/detail/data_block.hpp"
#include "h3m/viewer/detail/report.hpp"

namespace h3m::viewer {

/// All data of a report, under the names by which page/report/blocks.js asks for it.
void for_each_block(const Report& report, const std::function<void(const std::string& name, const DataBlock&)>& take);

/// Writes one HTML page that needs no other file, piece by piece.
void write_page(const Report& report, const std::function<void(std::string_view)>& sink);

}  // namespace h3m::viewer
