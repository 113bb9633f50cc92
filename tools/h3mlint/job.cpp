#include "h3mlint/job.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "h3m/rules/builtin.hpp"
#include "h3m/source/detail/walk/name_kind.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/sql_rules/sql_rules.hpp"

namespace h3m::lint_command {
namespace {

lint::Configuration load_configuration(const Arguments& arguments) {
  if (!arguments.config.empty()) return lint::read_configuration(arguments.config);
  const std::optional<std::filesystem::path> found = arguments.no_config ? std::nullopt : lint::find_configuration(".");
  return found ? lint::read_configuration(*found) : lint::Configuration{};
}

}  // namespace

Job::Job(const Arguments& given, cli::Context& context)
    : arguments(given),
      configuration(load_configuration(given)),
      rules(lint::builtin_rules()),
      baseline_file(given.baseline.empty() && !given.no_baseline ? configuration.baseline : given.baseline),
      fail_on(given.fail_on.value_or(configuration.fail_on.value_or(lint::Severity::error))),
      // What fails the run is shown, unless the user has asked for less.
      min_severity(
          given.min_severity.value_or(std::min(configuration.min_severity.value_or(lint::Severity::warning), fail_on))),
      named_paths_(given.paths.begin(), given.paths.end()),
      options_(given.options) {
  load_sql_rules();
  if (given.asks_about_rules()) return;
  options_.encoding = context.encoding();
  load_baseline();
  load_sprites(context);
}

void Job::load_sql_rules() {
  std::vector<std::filesystem::path> paths = configuration.rule_folders;
  paths.insert(paths.end(), arguments.rule_paths.begin(), arguments.rule_paths.end());
  if (paths.empty()) return;
  const lint::RuleSet built_in = rules;
  add_sql_rules(rules, lint::read_sql_rules(paths), std::chrono::seconds(arguments.sql_seconds));
  for (const lint::Rule& rule : rules.all()) {
    if (built_in.find(rule.id) == nullptr) sql_rule_ids_.insert(rule.id);
  }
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

/// Looking for notes takes time, so it is done only where an author checks one map or campaign.
bool Job::counts_notes() const {
  if (arguments.paths.size() != 1 || arguments.min_severity || min_severity != lint::Severity::warning) return false;
  const std::string& path = arguments.paths.front();
  return arguments.report.format == lint::ReportFormat::text &&
         (detail::kind_of_name(path) == detail::NameKind::document || path == "-");
}

lint::Linter Job::linter_for_report(const std::vector<std::string>& ignored) const {
  lint::Options options = options_;
  // A baseline keeps the entry of a finding that has only become less severe.
  options.min_severity = arguments.write_baseline ? lint::Severity::note : std::min(min_severity, fail_on);
  options.baseline = baseline_.get();
  options.count_hidden = counts_notes();
  return linter_with(std::move(options), ignored);
}

lint::Linter Job::linter_for_fixes(const std::vector<std::string>& ignored) const {
  lint::Options options = options_;
  options.min_severity = arguments.min_severity.value_or(lint::Severity::note);
  return linter_with(std::move(options), ignored);
}

lint::Linter Job::linter_with(lint::Options options, const std::vector<std::string>& ignored) const {
  options.ignore.insert(options.ignore.end(), ignored.begin(), ignored.end());
  return lint::Linter(rules, configuration, std::move(options));
}

}  // namespace h3m::lint_command
