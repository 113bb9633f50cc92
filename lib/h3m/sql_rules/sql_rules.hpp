#pragma once

#include <chrono>
#include <filesystem>
#include <span>
#include <string>

#include "h3m/lint/rule.hpp"

/// Rules that users write in SQL: a header of comments, then one SELECT over the views of the index, whose rows are the
/// findings. They can only read, and only the map that is being linted.
namespace h3m::lint {

struct SqlRuleFile {
  std::string name;  ///< For messages.
  std::string text;
};

/// For one rule on one map.
inline constexpr std::chrono::milliseconds usual_sql_time_limit{10'000};

/// Reads the given .sql files, and those in and below the given folders, in order of their paths.
std::vector<SqlRuleFile> read_sql_rules(std::span<const std::filesystem::path> paths);

/// Compiles the rules and adds them to the set. A mistake is an Error that gives the file and the line.
void add_sql_rules(RuleSet& rules, std::span<const SqlRuleFile> files,
                   std::chrono::milliseconds time_limit = usual_sql_time_limit);

}  // namespace h3m::lint
