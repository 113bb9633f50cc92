#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// Where a name first stands as a whole word outside comments and strings.
std::optional<std::size_t> find_name(std::string_view sql, std::string_view name);

/// The offset of the first thing that is not white space, a semicolon or a comment; the size if there is none.
std::size_t first_word_at(std::string_view sql);

/// The error with a place where SQLite gave none, and with the name that was probably meant.
SqlError explain_mistake(const SqlError& error, std::string_view sql, Connection& connection);

}  // namespace h3m::index::detail
