#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "h3m/lint/linter.hpp"
#include "h3m/lint/reporter.hpp"

namespace h3m::lint_command {

/// The command line of h3mlint.
struct Arguments {
  std::vector<std::string> paths;
  lint::Options options;
  lint::ReportOptions report;
  std::filesystem::path output;
  bool verbose = false;
  std::optional<lint::Severity> min_severity;
  std::optional<lint::Severity> fail_on;

  std::filesystem::path config;
  bool no_config = false;
  bool allow_unused_suppressions = false;
  std::vector<std::filesystem::path> rule_paths;
  int sql_seconds = 0;
  std::vector<std::filesystem::path> game_paths;

  std::filesystem::path baseline;
  bool no_baseline = false;
  bool write_baseline = false;
  bool fix = false;
  bool dry_run = false;

  bool list_rules = false;
  std::optional<std::string> explain;
  bool rule_reference = false;

  /// Whether the command is asked about its rules rather than about maps.
  [[nodiscard]] bool asks_about_rules() const { return list_rules || explain || rule_reference; }
};

void define_arguments(cli::Command& command, Arguments& arguments);

/// Throws a UsageError for options that do not go together.
void check_combination(const Arguments& arguments);

}  // namespace h3m::lint_command
