#pragma once

#include <memory>
#include <optional>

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

  /// For the report: it leaves out what the baseline knows.
  [[nodiscard]] lint::Linter linter() const;

  /// For fixing: it sees notes and known findings too.
  [[nodiscard]] lint::Linter thorough_linter() const;

 private:
  void load_baseline();
  void load_sprites(cli::Context& context);

  lint::Options options_;
  std::unique_ptr<lint::Baseline> baseline_;
  std::unique_ptr<GameSprites> sprites_;
};

}  // namespace h3m::lint_command
