#include "h3mlint/arguments.hpp"

#include "cli/output.hpp"
#include "h3m/sql_rules/sql_rules.hpp"

namespace h3m::lint_command {
namespace {

using lint::ReportFormat;
using lint::Severity;

void define_selection(cli::Command& command, Arguments& arguments) {
  std::vector<std::pair<std::string, Engine>> engines;
  engines.reserve(all_engines.size());
  for (const Engine engine : all_engines) engines.emplace_back(to_string(engine), engine);
  command.choice<Engine>("--target", arguments.options.target, engines, "The engine that the maps must run on")
      .default_text = "by format";
  command.flag("--campaign", arguments.options.campaign, "Take loose maps for scenarios of a campaign");
  command
      .option("--select", "RULE,...", arguments.options.select,
              "Run only these rules or families; \"all\" turns on every rule")
      .comma_separated();
  command.option("--ignore", "RULE,...", arguments.options.ignore, "Leave out these rules or families")
      .comma_separated();
  command.option("--rules", "PATH", arguments.rule_paths, "Add the SQL rules in this folder or file");
  arguments.sql_seconds =
      static_cast<int>(std::chrono::duration_cast<std::chrono::seconds>(lint::usual_sql_time_limit).count());
  command.number("--sql-timeout", arguments.sql_seconds, 1, 3600, "The time limit of one SQL rule on one map")
      .value_name = "SECONDS";
  command.option("--game", "DIR", arguments.game_paths, "Check the sprites against this game, and draw HTML with them");
  command.option("--config", "FILE", arguments.config, "The configuration").default_text = "the nearest .h3mlint.toml";
  command.flag("--no-config", arguments.no_config, "Use no configuration");
  command.flag("--allow-unused-suppressions", arguments.allow_unused_suppressions,
               "Do not mention suppressions that match nothing");
}

void define_report(cli::Command& command, Arguments& arguments) {
  const std::vector<std::pair<std::string, Severity>> severities{
      {"error", Severity::error}, {"warning", Severity::warning}, {"note", Severity::note}};
  command
      .choice<Severity>("--min-severity", arguments.min_severity, severities, "Report findings from this severity up")
      .default_text = "warning";
  command.choice<Severity>("--fail-on", arguments.fail_on, severities, "Exit with 1 for findings from this severity up")
      .default_text = "error";
  command.choice<ReportFormat>("--format", arguments.report.format,
                               {{"text", ReportFormat::text},
                                {"jsonl", ReportFormat::jsonl},
                                {"sarif", ReportFormat::sarif},
                                {"github", ReportFormat::github},
                                {"junit", ReportFormat::junit},
                                {"html", ReportFormat::html}},
                               "The form of the results");
  cli::add_output_option(command, arguments.output);
  command.flag("-v,--verbose", arguments.verbose, "List every finding, however many one rule has in a map");
  command.flag("--statistics", arguments.report.statistics, "Count the findings of each rule instead of listing them");
}

void define_actions(cli::Command& command, Arguments& arguments) {
  command.option("--baseline", "FILE", arguments.baseline, "Leave out the findings that this file lists");
  command.flag("--no-baseline", arguments.no_baseline, "Do not use the baseline that the configuration names");
  command.flag("--write-baseline", arguments.write_baseline, "Store today's findings in the file of --baseline");
  command.flag("--fix", arguments.fix, "Apply the fixes that do not change play, and report what is left");
  command.flag("--fix-gameplay", arguments.options.gameplay_fixes, "With --fix: also apply the fixes that change play");
  command.flag("--dry-run", arguments.dry_run, "With --fix: show the changes as a diff, and write nothing");
  command.flag("--list-rules", arguments.list_rules, "List the rules");
  command.option("--explain", "RULE", arguments.explain, "Say what a rule finds, why it matters and what to do");
  command.flag("--rule-reference", arguments.rule_reference, "Explain every rule, as Markdown").hidden();
}

}  // namespace

void define_arguments(cli::Command& command, Arguments& arguments) {
  command.describe(
      "An error means that the game refuses the map or crashes, or that a human cannot win. A warning changes play, "
      "and does not look intended. Everything else is a note; --min-severity note shows the notes. Exits with 1 if a "
      "finding is at least as severe as --fail-on or a file cannot be read, and with 2 if the job could not be done.");
  command.paths(arguments.paths).optional();
  define_report(command, arguments);
  define_selection(command, arguments);
  define_actions(command, arguments);
  command.example("h3mlint Maps", "Check a collection");
  command.example("h3mlint --min-severity note draft.h3m", "Check your own map, and see the notes too");
  command.example("h3mlint --target vcmi isles.h3m", "Check that a map works in VCMI");
  command.example("h3mlint --format html -o report.html Maps", "A page with the findings on the maps");
  command.example("h3mlint --baseline known.json --write-baseline Maps",
                  "Accept today's findings, to fail only on new ones");
  command.example("h3mlint --explain key-tent-missing", "Read about a rule");
}

void check_combination(const Arguments& arguments) {
  const auto refuse_if = [](bool is_wrong, const char* message) {
    if (is_wrong) throw cli::UsageError(message);
  };
  const ReportFormat format = arguments.report.format;
  const bool is_plain = format == ReportFormat::text || format == ReportFormat::jsonl;
  refuse_if(arguments.paths.empty() && !arguments.asks_about_rules(),
            "PATH is missing: name a map, a campaign, a folder or an archive");
  refuse_if(!arguments.paths.empty() && arguments.asks_about_rules(),
            "--list-rules and --explain check no maps; --select runs chosen rules on a PATH");
  refuse_if(!is_plain && (arguments.report.statistics || arguments.asks_about_rules()),
            "statistics and lists of rules come only as text or jsonl");
  refuse_if(arguments.options.gameplay_fixes && !arguments.fix, "--fix-gameplay goes with --fix");
  refuse_if(arguments.dry_run && !arguments.fix, "--dry-run goes with --fix");
  refuse_if(arguments.dry_run && (format != ReportFormat::text || arguments.report.statistics),
            "--dry-run shows a diff, which comes only as text");
  refuse_if(arguments.fix && arguments.write_baseline, "use --fix first, and then --write-baseline");
  refuse_if(arguments.no_config && !arguments.config.empty(), "--config and --no-config contradict each other");
  refuse_if(arguments.no_baseline && (arguments.write_baseline || !arguments.baseline.empty()),
            "--no-baseline contradicts --baseline and --write-baseline");
  refuse_if(arguments.write_baseline && !arguments.output.empty(),
            "--write-baseline writes to the file of --baseline, not to --output");
}

}  // namespace h3m::lint_command
