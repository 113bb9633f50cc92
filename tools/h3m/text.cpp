#include "cli/git.hpp"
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

/// The first line never changes, so git shows it where it prints the whole listing of a new or a deleted map.
std::string listing_for_git(const std::string& path, const cli::Context& context) {
  try {
    return "# For a short report in place of these lines, use: git maplog (or git log -p --ext-diff)\n" +
           diff::to_listing(cli::load_git_version(path, "this version", context.encoding()).document);
  } catch (const Error& error) {
    // One damaged version must not end a `git log`.
    return "Unreadable: " + printable(error.what()) + "\n";
  }
}

}  // namespace

void add_text(cli::Command& parent) {
  cli::Command& verb = parent.verb("text", "List a map or a campaign line by line, for git log -p, git blame and grep");
  auto& options = verb.keep<TextOptions>();
  verb.describe("A line changes only when what it describes is edited, so saving a map again changes none.");
  verb.positional("FILE", options.path, "A map or a campaign");
  cli::add_output_option(verb, options.output);
  verb.flag("--git", options.git,
            "For git: follow Git LFS pointers, and list an unreadable file as one line that says why");
  verb.example("h3m text isles.h3m | grep Archangel", "Find every Archangel on a map");
  verb.action([&options](cli::Context& context) {
    cli::refuse_to_overwrite(options.output, {&options.path, 1});
    cli::write_output(context, options.output,
                      options.git ? listing_for_git(options.path, context)
                                  : diff::to_listing(load_document(options.path, context.encoding())));
    return cli::ExitCode::clean;
  });
}

}  // namespace h3m::verbs
