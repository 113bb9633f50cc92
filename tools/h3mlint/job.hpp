#pragma once

#include <filesystem>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "h3m/lint/baseline.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3mlint/arguments.hpp"

namespace h3m::lint_command {

/// The command line and the configuration together, with the files that they name loaded.
class Job {
 public:
  Job(const Arguments& given, cli::Context& context);

  const Arguments& arguments;
  lint::Configuration configuration;
  lint::RuleSet rules;
  std::filesystem::path baseline_file;
  lint::Severity fail_on;
  lint::Severity min_severity;

  /// It leaves out what the baseline knows. `ignored` adds to `--ignore`.
  [[nodiscard]] lint::Linter linter_for_report(const std::vector<std::string>& ignored) const;

  /// It sees notes and known findings too.
  [[nodiscard]] lint::Linter linter_for_fixes(const std::vector<std::string>& ignored) const;

  /// Null without `--game`.
  [[nodiscard]] const GameSprites* sprites() const { return sprites_.get(); }

  [[nodiscard]] bool has_sql_rules() const { return !sql_rule_ids_.empty(); }
  [[nodiscard]] bool is_sql_rule(const std::string& id) const { return sql_rule_ids_.contains(id); }

  /// Whether the path is one of the arguments, rather than found in a folder or an archive.
  [[nodiscard]] bool is_named_by_itself(const std::string& path) const { return named_paths_.contains(path); }

 private:
  void load_sql_rules();
  void load_baseline();
  void load_sprites(cli::Context& context);
  [[nodiscard]] bool counts_notes() const;
  [[nodiscard]] lint::Linter linter_with(lint::Options options, const std::vector<std::string>& ignored) const;

  std::set<std::string> sql_rule_ids_;
  std::set<std::string> named_paths_;
  lint::Options options_;
  std::unique_ptr<lint::Baseline> baseline_;
  std::unique_ptr<GameSprites> sprites_;
};

}  // namespace h3m::lint_command
