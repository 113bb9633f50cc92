#pragma once

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// Adds REGEXP, and replaces LIKE, lower, upper and NOCASE with ones that know every alphabet. SQLite then no longer
/// answers LIKE from an index, which would miss rows. It does still use other indexes: see case_indexes.hpp.
void add_text_functions(Connection& connection);

}  // namespace h3m::index::detail
