#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/desktop.hpp"
#include "cli/help.hpp"
#include "cli/parser.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/version.hpp"

namespace h3m::cli {
namespace {

void add_common_options(Command& command, CommonOptions& options) {
  const auto common = [](Argument& argument) -> Argument& {
    argument.is_common = true;
    return argument;
  };
  const Command::Target ignored([](const std::string&) {});

  common(command.number("-j,--jobs", options.jobs, 0, 1024, "Threads to use")).default_text = "all cores";
  common(command.encoding("--encoding", options.encoding,
                          "The encoding of the maps' text: " + listed(Command::encoding_labels(), "or")))
      .default_text = "detect";
  common(command.choice<ColorMode>(
             "--color", options.color,
             {{"auto", ColorMode::automatic}, {"always", ColorMode::always}, {"never", ColorMode::never}},
             "When to use colours"))
      .value_name = "WHEN";
  common(command.option("-h,--help", "", ignored, "Show this help"));
  common(command.option("--version", "", ignored, "Show the version"));
  command.option("--print-manual", "", ignored, "Print the manual page").hidden();
  command.option("--print-completion", "", ignored, "Print the completion script for bash").hidden();
  for (Command& verb : command.verbs()) add_common_options(verb, options);
}

/// The answer to --help and the like, which take the place of the action.
std::optional<std::string> help_or_version(const Command& root, const Invocation& invocation) {
  if (invocation.has("--help")) return help_text(*invocation.command);
  if (invocation.has("--version")) return fmt::format("{} {}\n", root.full_name(), version());
  if (invocation.has("--print-manual")) return manual_page(root);
  if (invocation.has("--print-completion")) return bash_completion(root);
  return std::nullopt;
}

ExitCode run_invocation(const Command& root, const Invocation& invocation, const CommonOptions& options) {
  const std::optional<std::string> description = help_or_version(root, invocation);
  if (!description) store_values(invocation);
  Context context(root.full_name(), options);
  if (description) context.print(*description);
  const ExitCode code = description ? ExitCode::clean : invocation.command->action()(context);
  context.flush();
  return code;
}

ExitCode run_and_report(const Command& root, const Invocation& invocation, const CommonOptions& options) {
  const auto report = [&](std::string_view message) {
    std::fflush(stdout);  // If this fails too, the first error is still the one to report.
    Context(root.full_name(), options).report(message);
  };
  try {
    return run_invocation(root, invocation, options);
  } catch (const UsageError& error) {
    const Command& command = *invocation.command;
    report(fmt::format("{}\nUsage: {}\nRun `{} --help` for more.", error.what(), usage_line(command),
                       command.full_name()));
  } catch (const std::bad_alloc&) {
    report("there is not enough memory");
  } catch (const std::exception& error) {
    report(error.what());
  }
  return ExitCode::failure;
}

}  // namespace

int run_main(int argc, char** argv, std::string name, std::string summary,
             const std::function<void(Command&)>& define) {
  platform::prepare_process();
  Command root(std::move(name), std::move(summary));
  define(root);
  CommonOptions options;
  add_common_options(root, options);
  const auto run = [&](const std::vector<std::string>& words) {
    try {
      return run_and_report(root, parse(root, words), options);
    } catch (const OutputClosed&) {
      return ExitCode::failure;
    }
  };
  const std::vector<std::string> words = platform::arguments(argc, argv);
  return static_cast<int>(started_from_desktop(words) ? run_on_desktop(root.full_name(), words, system_desktop(), run)
                                                      : run(words));
}

}  // namespace h3m::cli
