#pragma once

#include <string>

#include "h3m/diff/detail/tree/field_tree.hpp"

namespace h3m::diff::detail {

/// The actions of a HotA script as indented pseudo-code, with names for all ids. Each action and each text has one
/// line, and each line has its line end. `origin` is that of the script's map.
std::string code_of(const script::Script& script, const Origin& origin);

}  // namespace h3m::diff::detail
