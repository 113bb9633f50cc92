#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/analysis/engine.hpp"
#include "h3m/lint/finding.hpp"

/// The content of a `.h3mlint.toml` file. Patterns for paths are as in `.gitignore`, from the folder of that file.
namespace h3m::lint {

inline constexpr std::string_view configuration_file_name = ".h3mlint.toml";

/// One line of a `[rules]` table.
struct RuleSetting {
  std::string name;  ///< Of a rule or a family, or "all".
  bool on = true;
  std::optional<Severity> severity;  ///< For all its findings.
  std::size_t line = 0;
};

/// What can differ from one map to the next. Whatever is not set stays as it was.
struct Settings {
  std::optional<Engine> target;
  std::optional<Encoding> encoding;
  std::optional<bool> campaign;
  std::vector<RuleSetting> rules;
};

struct Override {
  std::vector<std::string> paths;
  Settings settings;
};

/// Findings that are meant to be there.
struct Suppression {
  std::string rule;  ///< Or a family, or "all".
  std::string map;   ///< A pattern.
  std::optional<Position> position;
  std::string reason;
  std::size_t line = 0;
};

struct Configuration {
  std::filesystem::path file;  ///< Empty if there is none.
  Settings settings;
  std::vector<Override> overrides;  ///< Later ones win.
  std::vector<Suppression> suppressions;
  std::vector<std::string> exclude;
  std::vector<std::filesystem::path> rule_folders;
  std::filesystem::path baseline;
  std::optional<Severity> min_severity;
  std::optional<Severity> fail_on;
};

/// The configuration file in that folder or the nearest one above it.
std::optional<std::filesystem::path> find_configuration(const std::filesystem::path& folder);

/// A mistake is an Error that gives the file and the line. The names of rules are checked by Linter.
Configuration read_configuration(const std::filesystem::path& file);
Configuration parse_configuration(std::string_view text, const std::filesystem::path& file);

}  // namespace h3m::lint
