#include "h3mlint/job.hpp"

#include <algorithm>

#include "h3m/rules/builtin.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/sql_rules/sql_rules.hpp"

namespace h3m::lint_command {
namespace {

lint::Configuration load_configuration(const Arguments& arguments) {
  if (!arguments.config.empty()) return lint::read_configuration(arguments.config);
  const std::optional<std::filesystem::path> found = arguments.no_config ? std::nullopt : lint::find_configuration(".");
  return found ? lint::read_configuration(*found) : lint::Configuration{};
}

lint::RuleSet load_rules(const Arguments& arguments, const lint::Configuration& configuration) {
  std::vector<std::filesystem::path> paths = configuration.rule_folders;
  paths.insert(paths.end(), arguments.rule_paths.begin(), arguments.rule_paths.end());
  lint::RuleSet rules = lint::builtin_rules();
  add_sql_rules(rules, lint::read_sql_rules(paths), std::chrono::seconds(arguments.sql_seconds));
  return rules;
}

}  // namespace

Job::Job(const Arguments& given, cli::Context& context)
    : arguments(given),
      configuration(load_configuration(given)),
      rules(load_rules(given, configuration)),
      baseline_file(given.baseline.empty() && !given.no_baseline ? configuration.baseline : given.baseline),
      fail_on(given.fail_on.value_or(configuration.fail_on.value_or(lint::Severity::error))),
      // What fails the run is shown, unless the user has asked for less.
      min_severity(
          given.min_severity.value_or(std::min(configuration.min_severity.value_or(lint::Severity::warning), fail_on))),
      options_(given.options) {
  if (given.asks_about_rules()) return;
  options_.encoding = context.encoding();
  load_baseline();
  load_sprites(context);
}

void Job::load_baseline() {
  if (arguments.write_baseline && baseline_file.empty()) {
    throw cli::UsageError("--write-baseline needs a file: h3mlint --baseline FILE --write-baseline PATH...");
  }
  if (arguments.write_baseline || baseline_file.empty()) return;
  if (!std::filesystem::exists(baseline_file)) {
    throw Error(fmt::format("{}: there is no such baseline; --write-baseline creates it", shown_path(baseline_file)));
  }
  baseline_ = std::make_unique<lint::Baseline>(lint::Baseline::read(baseline_file));
}

void Job::load_sprites(cli::Context& context) {
  if (arguments.game_paths.empty()) return;
  sprites_ = std::make_unique<GameSprites>(arguments.game_paths);
  options_.sprites = sprites_.get();
  for (const Error& error : sprites_->unreadable()) context.note(error.what());
  if (!sprites_->has_base_game())
    context.note("--game: H3sprite.lod was not found, so the game's own sprites will count as missing");
}

lint::Linter Job::linter() const {
  lint::Options options = options_;
  options.min_severity = std::min(min_severity, fail_on);
  options.baseline = baseline_.get();
  return lint::Linter(rules, configuration, options);
}

lint::Linter Job::thorough_linter() const {
  lint::Options options = options_;
  options.min_severity = arguments.min_severity.value_or(lint::Severity::note);
  return lint::Linter(rules, configuration, options);
}

}  // namespace h3m::lint_command
