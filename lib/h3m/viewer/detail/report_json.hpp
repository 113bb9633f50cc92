#pragma once

#include <string>
#include <vector>

#include "h3m/viewer/detail/report.hpp"

/// The `Report`, an `Entry` and the `Item`s of page/data.d.ts.
namespace h3m::viewer {

/// It has counts of the items, but neither the items nor the maps.
std::string to_json(const Report& report);

std::string to_json(const Entry& entry);

std::string to_json(const std::vector<Item>& items);

}  // namespace h3m::viewer
