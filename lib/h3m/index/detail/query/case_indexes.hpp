#pragma once

#include <set>
#include <string>

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// A user may have added an SQL index that depends on NOCASE, lower, upper or LIKE. It was built with SQLite's own,
/// which know only ASCII, so a query with those of `add_text_functions` would miss rows in it. This hides each such
/// table behind a temporary copy with new indexes, makes the views read the copies, and returns the tables' names.
std::set<std::string> hide_case_indexes(Connection& connection);

}  // namespace h3m::index::detail
