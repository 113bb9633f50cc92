#pragma once

#include <string>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// Brings the schema of an index up to date, and leaves what the user has added as it is. A table or view of the user
/// keeps its name even if a new view has the same; that view is added once the name is free. Returns a sentence for
/// each thing that the user should rename or repair.
std::vector<std::string> upgrade(Connection& index);

}  // namespace h3m::index::detail
