#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"
#include "h3m/model/map.hpp"

namespace h3m::test {

/// Each row as "a|b|NULL".
std::vector<std::string> rows_of(index::Statement& statement);
std::vector<std::string> rows_of(index::Connection& connection, std::string_view sql);

/// The answer from the database of one map.
std::vector<std::string> ask(const Map& map, std::string_view sql);

}  // namespace h3m::test
