#include "h3m/index/update.hpp"

#include <fmt/format.h>

#include <optional>

#include "h3m/rules/builtin.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3mindex/verbs.hpp"

namespace h3m::index::verbs {
namespace {

struct ChangeArguments {
  std::filesystem::path database;
  std::vector<std::string> paths;
  bool no_wait = false;
  bool force = false;
  bool starts = false;
  bool no_starts = false;
  lint::Severity min_severity = lint::Severity::warning;
};

ChangeArguments& add_change_arguments(cli::Command& verb, const std::string& paths_help) {
  auto& arguments = verb.keep<ChangeArguments>();
  verb.paths(arguments.paths, "PATH", paths_help);
  add_database_option(verb, arguments.database);
  verb.flag("--no-wait", arguments.no_wait,
            "Fail if another update or a long query is running, rather than wait for it");
  return arguments;
}

std::function<bool()> waiting(const ChangeArguments& arguments, cli::Context& context) {
  return [&] {
    if (!arguments.no_wait)
      context.note(shown_path(arguments.database) + ": waiting for another update or a long query to finish");
    return !arguments.no_wait;
  };
}

std::string count_of(std::size_t count, std::string_view noun) { return counted(count, noun); }

std::string summary_line(const std::filesystem::path& database, const UpdateSummary& summary) {
  const auto number = [](std::size_t count) { return with_separators(count); };
  return fmt::format("{}: {}; {} added, {} read again, {} removed, {} unchanged", shown_path(database),
                     count_of(summary.maps, "map"), count_of(summary.added, "file"), number(summary.changed),
                     number(summary.removed), number(summary.unchanged));
}

cli::ExitCode run_update(const ChangeArguments& arguments, cli::Context& context) {
  if (arguments.starts && arguments.no_starts) throw cli::UsageError("--no-starts contradicts --starts");
  const std::optional<bool> starts =
      arguments.starts || arguments.no_starts ? std::optional(arguments.starts) : std::nullopt;
  const UpdateSummary summary = update(arguments.database, arguments.paths, lint::builtin_rules(),
                                       {.walk = context.walk_options(),
                                        .force = arguments.force,
                                        .min_severity = arguments.min_severity,
                                        .should_wait = waiting(arguments, context),
                                        .starts = starts});
  for (const auto& [path, error] : summary.unreadable) context.report(path, error);
  const cli::ExitCode code = context.finish(summary.walk);
  for (const std::string& folder : summary.emptied) {
    context.note(
        fmt::format("{}: the folder is empty and may be unmounted, so its maps stay in the index; "
                    "\"h3mindex forget\" removes them",
                    folder));
  }
  for (const std::string& clash : summary.clashes)
    context.note(shown_path(arguments.database) + ": " + printable(clash));
  if (summary.left_in_wal_mode) {
    context.note(shown_path(arguments.database) +
                 ": another program has the index open, so its -wal file stays; update again before you copy or share "
                 "the index");
  }
  context.note(summary_line(arguments.database, summary));
  return summary.unreadable.empty() ? code : worse(code, cli::ExitCode::findings);
}

cli::ExitCode run_forget(const ChangeArguments& arguments, cli::Context& context) {
  const std::vector<std::size_t> counts = forget(arguments.database, arguments.paths, waiting(arguments, context));
  cli::ExitCode code = cli::ExitCode::clean;
  for (std::size_t index = 0; const std::string& path : arguments.paths) {
    if (const std::size_t count = counts[index++]; count > 0) {
      context.note(fmt::format("{}: {} taken out of the index", path, count_of(count, "file")));
    } else {
      context.report(path, "the index has no file there");
      code = cli::ExitCode::failure;
    }
  }
  return code;
}

}  // namespace

void add_update(cli::Command& parent) {
  cli::Command& verb = parent.verb("update", "Create the index, or bring it up to date");
  auto& arguments = add_change_arguments(verb, "Maps, campaigns, folders or archives");
  verb.flag("-f,--force", arguments.force, "Read unchanged files too");
  verb.flag("--starts", arguments.starts, "Also fill the view \"starts\", now and in later updates; this takes longer");
  verb.flag("--no-starts", arguments.no_starts, "Stop filling that view");
  using enum lint::Severity;
  verb.choice<lint::Severity>("--min-severity", arguments.min_severity,
                              {{"note", note}, {"warning", warning}, {"error", error}},
                              "Store findings from this severity up");
  verb.describe(
      "Only new and changed files are opened. Files that are gone from the given paths leave the index; "
      "all others stay. An update that is interrupted carries on at the next run.");
  verb.example("h3mindex update Maps downloads/pack.zip", "Index a folder and an archive into maps.db");
  verb.example("h3mindex update --db russian.db --encoding windows-1251 Maps", "Name the code page of all maps");
  verb.action([&arguments](cli::Context& context) { return run_update(arguments, context); });
}

void add_forget(cli::Command& parent) {
  cli::Command& verb = parent.verb("forget", "Take files out of the index");
  auto& arguments = add_change_arguments(verb, "Files or folders, which need not exist any more");
  verb.describe("The files themselves are not touched.");
  verb.example("h3mindex forget /mnt/old-disk", "Drop all that was indexed from there");
  verb.action([&arguments](cli::Context& context) { return run_forget(arguments, context); });
}

}  // namespace h3m::index::verbs
