#include <fmt/format.h>

#include "cli/output.hpp"
#include "h3m/diff/listing.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct TextOptions {
  std::string path;
  std::filesystem::path output;
  bool git = false;
};

std::string listing_of(const TextOptions& options, const cli::Context& context) {
  try {
    return diff::to_listing(load_document(options.path, context.encoding()));
  } catch (const Error& error) {
    // One damaged version must not end a `git log`.
    if (!options.git) throw;
    std::string_view cause = error.what();
    if (cause.starts_with(options.path + ": ")) cause.remove_prefix(options.path.size() + 2);
    return fmt::format("Unreadable: {}\n", printable(cause));
  }
}

}  // namespace

void add_text(cli::Command& parent) {
  cli::Command& verb = parent.verb("text", "List a map or a campaign line by line, for git log -p, git blame and grep");
  auto& options = verb.keep<TextOptions>();
  verb.describe("A line changes only when what it describes is edited, so saving a map again changes none.");
  verb.positional("FILE", options.path, "A map or a campaign");
  cli::add_output_option(verb, options.output);
  verb.flag("--git", options.git, "List an unreadable file as one line that says why, and exit with 0");
  verb.example("h3m text isles.h3m | grep Archangel", "Find every Archangel on a map");
  verb.action([&options](cli::Context& context) {
    cli::refuse_to_overwrite(options.output, {&options.path, 1});
    cli::write_output(context, options.output, listing_of(options, context));
    return cli::ExitCode::clean;
  });
}

}  // namespace h3m::verbs
