#include "h3m/index/detail/query/query.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/detail/scanning.hpp"
#include "h3m/index/detail/store/migrations.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::index {
namespace {

std::string_view first_line_of(std::string_view text) { return text.substr(0, text.find_first_of("\r\n")); }

/// "007" and "1e5" stay text: they may be hashes.
void bind_value(Statement& statement, int parameter, std::string_view value) {
  const auto integer = parse_number<std::int64_t>(value);
  const auto real = parse_number<double>(value, std::chars_format::fixed);
  if (integer && std::to_string(*integer) == value) {
    statement.bind(parameter, *integer);
  } else if (real && value.find('.') != std::string_view::npos) {
    statement.bind(parameter, *real);
  } else {
    const bool is_quoted = value.size() >= 2 && value.starts_with('\'') && value.ends_with('\'');
    statement.bind(parameter, is_quoted ? value.substr(1, value.size() - 2) : value);
  }
}

/// A parameter without a name is known by its number.
std::vector<std::string> parameter_names(const Statement& statement) {
  std::vector<std::string> names;
  for (int parameter = 1; parameter <= statement.parameter_count(); ++parameter) {
    const std::string_view name = statement.parameter_name(parameter);
    names.push_back(name.empty() ? std::to_string(parameter) : std::string(name.substr(1)));
  }
  return names;
}

}  // namespace

std::vector<SavedQuery> saved_queries() {
  std::vector<SavedQuery> queries;
  for (const auto& [file, sql] : h3m::detail::index_queries()) {
    queries.push_back({file.substr(0, file.rfind('.')), first_line_of(sql).substr(3), sql});
  }
  std::sort(queries.begin(), queries.end(), [](const auto& one, const auto& other) { return one.name < other.name; });
  return queries;
}

NamedValues defaults_in(std::string_view sql) {
  constexpr std::string_view lead = "-- :";
  constexpr std::string_view equals = " = ";
  NamedValues defaults;
  for (std::size_t start = 0; (start = sql.find(lead)) != std::string_view::npos;) {
    sql.remove_prefix(start + lead.size());
    const std::string_view line = first_line_of(sql);
    if (const std::size_t sign = line.find(equals); sign != std::string_view::npos) {
      defaults.emplace(line.substr(0, sign), line.substr(sign + equals.size()));
    }
  }
  return defaults;
}

void bind_values(Statement& statement, const NamedValues& named, std::span<const std::string> in_order,
                 const NamedValues& defaults) {
  const std::vector<std::string> names = parameter_names(statement);
  for (const auto& [name, value] : named) {
    if (std::find(names.begin(), names.end(), name) == names.end()) {
      throw Error(fmt::format("the query has no parameter \"{}\"{}", name, did_you_mean(name, names)));
    }
  }
  for (int parameter = 1; const std::string& name : names) {
    if (named.contains(name)) {
      bind_value(statement, parameter, named.at(name));
    } else if (!in_order.empty()) {
      bind_value(statement, parameter, in_order.front());
      in_order = in_order.subspan(1);
    } else if (defaults.contains(name)) {
      bind_value(statement, parameter, defaults.at(name));
    } else {
      throw Error(fmt::format("the query needs a value for its parameter \"{}\"", name));
    }
    ++parameter;
  }
  if (!in_order.empty()) {
    throw Error(fmt::format("the query has no parameter left for the value \"{}\"", in_order.front()));
  }
}

}  // namespace h3m::index
