#pragma once

#include <cstddef>

#include "h3m/sql_rules/sql_rules.hpp"

namespace h3m::lint::detail {

/// The comments at the top of an SQL rule.
struct RuleHeader {
  Rule rule;  ///< Without a check.
  std::size_t id_line = 1;
  std::size_t query_line = 1;  ///< The first after the header.
};

RuleHeader read_rule_header(const SqlRuleFile& file);

[[noreturn]] void fail_at(const SqlRuleFile& file, std::size_t line, std::string_view problem);

}  // namespace h3m::lint::detail
