#pragma once

#include <functional>

#include "h3m/model/map.hpp"

namespace h3m {

/// Whether a timed event holds ERM, the scripts of WoG.
bool has_erm_scripts(const Map& map);

/// Calls `function` for every action of a block, however deeply it is nested.
void for_each_action(const script::Block& block, const std::function<void(const script::Action&)>& function);

/// The same for all HotA scripts of a map, if it has any.
void for_each_action(const Map& map, const std::function<void(const script::Action&)>& function);

}  // namespace h3m
