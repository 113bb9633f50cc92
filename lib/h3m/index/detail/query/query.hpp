#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index {

/// One of the queries that come with the library.
struct SavedQuery {
  std::string_view name;
  std::string_view summary;
  std::string_view sql;
};

/// Sorted by name.
std::vector<SavedQuery> saved_queries();

/// Values by the name of their parameter, without its sign.
using NamedValues = std::map<std::string, std::string>;

/// The defaults that SQL gives its parameters, each in a line such as `-- :players = 2`.
NamedValues defaults_in(std::string_view sql);

/// Gives each parameter its named value, or else the next of `in_order`, or else its default. A value that is written
/// as a plain number is one, unless it is in 'quotes'. Throws if a parameter has no value, or a value no parameter.
void bind_values(Statement& statement, const NamedValues& named, std::span<const std::string> in_order,
                 const NamedValues& defaults);

}  // namespace h3m::index
