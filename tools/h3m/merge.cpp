#include "h3m/merge/merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "cli/output.hpp"
#include "h3m/text/detail/wording.hpp"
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
};

/// Standard output is taken if the result goes there.
void list_conflicts(std::span<const diff::Conflict> conflicts, bool output_is_free, cli::Context& context) {
  if (output_is_free) {
    context.print(to_text(conflicts, context.color()));
    context.flush();
    return;
  }
  const std::string text = to_text(conflicts);
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = text.find('\n', start);
    context.note(text.substr(start, end - start));
  }
}

cli::ExitCode merge_files(const MergeArguments& arguments, cli::Context& context) {
  if (std::ranges::count(std::array{arguments.base, arguments.ours, arguments.theirs}, "-") > 1)
    throw cli::UsageError("only one input can be standard input");
  for (const std::string& path : {arguments.base, arguments.ours, arguments.theirs})
    cli::refuse_to_overwrite_container(arguments.output, path);
  const Document base = load_document(arguments.base, context.encoding());
  const Document ours = load_document(arguments.ours, context.encoding());
  const Document theirs = load_document(arguments.theirs, context.encoding());
  const diff::Party winner = arguments.prefer.value_or(diff::Party::ours);
  const diff::Merge<Bytes> merged = diff::merge(base, ours, theirs, {winner, arguments.translation});

  const bool output_is_free = arguments.output != "-";
  const std::string conflicts = counted(std::ssize(merged.conflicts), "conflict");
  list_conflicts(merged.conflicts, output_is_free, context);
  if (!merged.conflicts.empty() && !arguments.prefer) {
    context.note(conflicts + "; nothing was written. --prefer ours or --prefer theirs settles conflicts.");
    return cli::ExitCode::findings;
  }
  list_conflicts(merged.outdated, output_is_free, context);
  cli::write_output(context, arguments.output, merged.result);
  if (!merged.conflicts.empty()) {
    context.note(fmt::format("{} settled for {}", conflicts, winner == diff::Party::ours ? "ours" : "theirs"));
  }
  if (!merged.outdated.empty()) context.note(counted(std::ssize(merged.outdated), "text") + " to translate again");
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
  verb.example("h3m merge old.h3m mine.h3m yours.h3m -o both.h3m", "Combine two versions");
  verb.example("h3m merge isles.h3m isles-ru.h3m isles-fixed.h3m -o isles-ru.h3m", "Carry a fix over to a translation");
  verb.action([&arguments](cli::Context& context) { return merge_files(arguments, context); });
}

}  // namespace h3m::verbs
