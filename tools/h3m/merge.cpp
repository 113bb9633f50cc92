#include "h3m/merge/merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "cli/git.hpp"
#include "cli/output.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct MergeArguments {
  std::string base;
  std::string ours;
  std::string theirs;
  std::filesystem::path output;
  std::optional<diff::Party> prefer;
  std::optional<bool> translation;
  std::string name;
};

/// With a name, it stands above the list. The list goes to standard error if the result takes standard output.
void list_conflicts(std::span<const diff::Conflict> conflicts, const MergeArguments& arguments, cli::Context& context) {
  if (conflicts.empty()) return;
  const bool output_is_free = arguments.output != "-";
  const std::string heading = arguments.name.empty() ? "" : printable(arguments.name) + ":\n";
  const std::string text = heading + to_text(conflicts, output_is_free && context.color());
  if (output_is_free) {
    context.print(text);
    context.flush();
    return;
  }
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = text.find('\n', start);
    context.note(text.substr(start, end - start));
  }
}

diff::Merge<Bytes> merge_named(const Document& base, const Document& ours, const Document& theirs,
                               const MergeArguments& arguments) {
  try {
    return diff::merge(base, ours, theirs, {arguments.prefer.value_or(diff::Party::ours), arguments.translation});
  } catch (const Error& error) {
    if (arguments.name.empty() || std::string_view(error.what()).starts_with(arguments.name)) throw;
    throw Error(fmt::format("{}: {}", arguments.name, error.what()));
  }
}

cli::ExitCode merge_files(const MergeArguments& arguments, cli::Context& context) {
  if (std::ranges::count(std::array{arguments.base, arguments.ours, arguments.theirs}, "-") > 1)
    throw cli::UsageError("only one input can be standard input");
  for (const std::string& path : {arguments.base, arguments.ours, arguments.theirs})
    cli::refuse_to_overwrite_container(arguments.output, path);
  const auto load = [&](const std::string& path, std::string_view side) {
    return cli::load_git_version(path, arguments.name.empty() ? path : fmt::format("{} ({})", arguments.name, side),
                                 context.encoding());
  };
  const cli::GitVersion base = load(arguments.base, "base");
  const cli::GitVersion ours = load(arguments.ours, "ours");
  const cli::GitVersion theirs = load(arguments.theirs, "theirs");
  diff::Merge<Bytes> merged = merge_named(base.document, ours.document, theirs.document, arguments);

  const auto note = [&](const std::string& text) {
    context.note(arguments.name.empty() ? text : printable(arguments.name) + ": " + text);
  };
  const std::string conflicts = counted(std::ssize(merged.conflicts), "conflict");
  list_conflicts(merged.conflicts, arguments, context);
  if (!merged.conflicts.empty() && !arguments.prefer) {
    note(conflicts + "; nothing was written. --prefer ours or --prefer theirs settles conflicts.");
    return cli::ExitCode::findings;
  }
  list_conflicts(merged.outdated, arguments, context);
  // Git stores what its driver leaves in OURS as it is. If one side has moved the map into LFS or out of it, that
  // holds.
  const bool is_in_lfs = (ours.was_lfs_pointer == base.was_lfs_pointer ? theirs : ours).was_lfs_pointer;
  if (is_in_lfs && arguments.output != "-" && arguments.output == to_path(arguments.ours))
    merged.result = cli::store_in_lfs(merged.result);
  cli::write_output(context, arguments.output, merged.result);
  if (!merged.conflicts.empty())
    note(fmt::format("{} settled for {}", conflicts, arguments.prefer == diff::Party::ours ? "ours" : "theirs"));
  if (!merged.outdated.empty()) note(counted(std::ssize(merged.outdated), "text") + " to translate again");
  return cli::ExitCode::clean;
}

}  // namespace

void add_merge(cli::Command& parent) {
  cli::Command& verb = parent.verb("merge", "Combine the edits that two authors made to one map or campaign");
  auto& arguments = verb.keep<MergeArguments>();
  verb.describe(
      "Edits to different objects, fields, tiles and events combine. Conflicts are listed by place; nothing is written "
      "then, and the exit code is 1.");
  verb.positional("BASE", arguments.base, "The version that both started from");
  verb.positional("OURS", arguments.ours, "One edited version, or a translation");
  verb.positional("THEIRS", arguments.theirs, "The other edited version");
  verb.option("-o,--output", "FILE", arguments.output, "Where to write the result; it may be OURS").required();
  verb.choice<diff::Party>("--prefer", arguments.prefer, {{"ours", diff::Party::ours}, {"theirs", diff::Party::theirs}},
                           "Settle each conflict for this side");
  verb.choice<std::optional<bool>>("--translation", arguments.translation,
                                   {{"auto", std::nullopt}, {"yes", true}, {"no", false}},
                                   "Whether OURS is a translation, whose text stays");
  verb.option("--name", "NAME", arguments.name, "What messages call the map, if the files are temporary");
  verb.example("h3m merge old.h3m mine.h3m yours.h3m -o both.h3m", "Combine two versions");
  verb.example("h3m merge isles.h3m isles-ru.h3m isles-fixed.h3m -o isles-ru.h3m", "Carry a fix over to a translation");
  verb.action([&arguments](cli::Context& context) { return merge_files(arguments, context); });
}

}  // namespace h3m::verbs
