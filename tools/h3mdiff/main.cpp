#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/git.hpp"
#include "cli/output.hpp"
#include "cli/tile_area.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/viewer/detail/sprite_library.hpp"

namespace h3m {
namespace {

enum class ReportFormat { text, json, markdown, html };

struct DiffArguments {
  std::vector<std::string> paths;
  ReportFormat format = ReportFormat::text;
  std::filesystem::path output;
  std::vector<std::filesystem::path> game_paths;
  std::vector<std::string> ignored;
  std::vector<std::string> only;
  std::optional<cli::TileArea> within;
  std::optional<Encoding> old_encoding;
  std::optional<Encoding> new_encoding;
  bool exact = false;
  bool stat = false;
  bool verbose = false;
  bool quiet = false;
  bool git = false;
};

/// The topics or subtopics, up to `last`, whose words are among those given.
template <class Enum>
std::vector<Enum> named_in(const std::vector<std::string>& words, Enum last) {
  std::vector<Enum> named;
  for (int number = 0; number <= static_cast<int>(last); ++number) {
    if (std::ranges::count(words, word_for(static_cast<Enum>(number))) > 0) named.push_back(static_cast<Enum>(number));
  }
  return named;
}

std::vector<std::string> topic_words() {
  std::vector<std::string> words;
  for (int number = 0; number <= static_cast<int>(diff::Subtopic::terrain); ++number)
    words.emplace_back(word_for(static_cast<diff::Subtopic>(number)));
  words.emplace_back(word_for(diff::Topic::objects));  // The one topic that is no subtopic.
  return words;
}

diff::ReviewOptions review_options(const DiffArguments& arguments, const cli::Context& context) {
  diff::Kinds kinds = arguments.exact ? diff::every_kind : diff::meaningful_kinds;
  for (const diff::Kind kind : diff::all_kinds) {
    for (const std::string& word : arguments.ignored) {
      if (word == word_for(kind)) kinds.erase(kind);
    }
  }
  return {.comparison = {kinds, arguments.verbose},
          .old_encoding = arguments.old_encoding ? arguments.old_encoding : context.encoding(),
          .new_encoding = arguments.new_encoding ? arguments.new_encoding : context.encoding(),
          .pictures = arguments.format == ReportFormat::html,
          .jobs = context.jobs(),
          .filter = {named_in(arguments.only, diff::Topic::terrain), named_in(arguments.only, diff::Subtopic::terrain),
                     arguments.within ? std::optional(diff::Area{arguments.within->first, arguments.within->last})
                                      : std::nullopt}};
}

std::string report_of(const diff::Review& review, const DiffArguments& arguments, bool color) {
  const diff::ReportStyle style{color, arguments.verbose};
  switch (arguments.format) {
    case ReportFormat::json: return to_json(review);
    case ReportFormat::markdown: return to_markdown(review, style);
    case ReportFormat::html: return to_html(review);
    default: return arguments.stat ? to_stat(review, style) : to_text(review, style);
  }
}

/// Git's pager shows colours, though the output is a pipe.
bool has_color_in_git(const cli::Context& context) {
  const char* no_color = std::getenv("NO_COLOR");
  return context.color() || (context.color_mode() == cli::ColorMode::automatic &&
                             std::getenv("GIT_PAGER_IN_USE") != nullptr && (no_color == nullptr || *no_color == '\0'));
}

/// Git passes `path old-file old-hash old-mode new-file new-hash new-mode`, for a rename also the new path and a note,
/// and for an unmerged file only the path.
bool looks_like_git(const std::vector<std::string>& paths) {
  const auto is_mode = [](std::string_view word) { return word == "." || (word.size() == 6 && word.starts_with('1')); };
  return paths.size() >= 7 && paths.size() <= 9 && is_mode(paths[3]) && is_mode(paths[6]);
}

/// The names of git's temporary files would tell the user nothing.
diff::FileReview review_git_files(const std::string& old_file, const std::string& new_file,
                                  const diff::ReviewOptions& options) {
  const auto load = [](const std::string& file, const std::string& name, std::optional<Encoding> encoding) {
    return diff::is_no_file(file) ? std::nullopt : std::optional(cli::load_git_version(file, name, encoding).document);
  };
  const std::optional<Document> before = load(old_file, "the old version", options.old_encoding);
  const std::optional<Document> after = load(new_file, "the new version", options.new_encoding);
  return diff::review_documents(before ? &*before : nullptr, after ? &*after : nullptr, options);
}

/// Any exit code but 0 makes git give up on the remaining files.
cli::ExitCode run_for_git(const DiffArguments& arguments, const diff::ReviewOptions& options, cli::Context& context) {
  const std::vector<std::string>& words = arguments.paths;
  const std::string old_name = shown_path(to_path(words.front()));
  if (words.size() == 1) {
    context.print(fmt::format("* Unmerged path {}\n", printable(old_name)));
    return cli::ExitCode::clean;
  }
  const std::string new_name = words.size() > 7 ? shown_path(to_path(words[7])) : old_name;
  const bool color = has_color_in_git(context);
  if (arguments.format == ReportFormat::text) {
    context.print(styled(printable(fmt::format("h3mdiff a/{} b/{}", old_name, new_name)), Style::bold, color) + "\n");
  }
  try {
    const diff::Review review = diff::review_of_file(old_name, new_name, review_git_files(words[1], words[4], options));
    const std::string report = report_of(review, arguments, color);
    context.print(report.empty() ? "No changes in meaning\n" : report);
  } catch (const Error& error) {
    context.flush();
    context.report(new_name, error.what());
  }
  return cli::ExitCode::clean;
}

cli::ExitCode run_diff(const DiffArguments& arguments, cli::Context& context) {
  if (arguments.stat && arguments.format != ReportFormat::text)
    throw cli::UsageError("--stat goes only with --format text");
  if (arguments.quiet && !arguments.output.empty()) throw cli::UsageError("--quiet leaves nothing for -o to write");
  if (!arguments.game_paths.empty() && arguments.format != ReportFormat::html)
    throw cli::UsageError("--game goes only with --format html");
  diff::ReviewOptions options = review_options(arguments, context);
  std::optional<GameSprites> game;
  std::optional<viewer::SpriteLibrary> sprites;
  if (!arguments.game_paths.empty()) {
    options.sprites = &sprites.emplace(game.emplace(arguments.game_paths).reader());
    for (const Error& error : game->unreadable()) context.note(fmt::format("--game: {}", printable(error.what())));
  }
  if (looks_like_git(arguments.paths) || (arguments.git && arguments.paths.size() == 1))
    return run_for_git(arguments, options, context);
  if (arguments.paths.size() != 2) {
    throw cli::UsageError(fmt::format("two paths are needed, OLD and NEW, not {}", arguments.paths.size()));
  }
  cli::refuse_to_overwrite(arguments.output, arguments.paths);
  const diff::Review review = diff::review_paths(arguments.paths[0], arguments.paths[1], options);
  if (review.is_collection && review.files.empty() && review.unchanged == 0)
    throw Error(fmt::format("no maps found in {} or {}", review.old_path, review.new_path));
  if (!arguments.quiet) {
    cli::Output output(context, arguments.output);
    output.write(report_of(review, arguments, output.color()));
    output.commit();
    context.flush();
    if (arguments.format == ReportFormat::text || output.is_file()) context.note(to_summary(review));
  }
  return review.files.empty() ? cli::ExitCode::clean : cli::ExitCode::findings;
}

void define_diff(cli::Command& command) {
  auto& arguments = command.keep<DiffArguments>();
  command.describe(
      "Each change is gameplay, text, cosmetic or storage. Storage is what means nothing: the numbering of templates "
      "and identifiers, junk bytes, encoding and compression. The exit code is 0 without changes, 1 with, and 2 if a "
      "side cannot be read.");
  command.positional("OLD NEW", arguments.paths, "Two maps, two campaigns, or two folders or archives");
  command.choice<ReportFormat>("--format", arguments.format,
                               {{"text", ReportFormat::text},
                                {"json", ReportFormat::json},
                                {"markdown", ReportFormat::markdown},
                                {"html", ReportFormat::html}},
                               "The form of the results");
  cli::add_output_option(command, arguments.output);
  command.option("--game", "DIR", arguments.game_paths, "With --format html: draw the maps with this game's sprites");
  command.option("--ignore", "KIND", arguments.ignored, "Leave out changes of these kinds")
      .comma_separated()
      .one_of({"gameplay", "text", "cosmetic", "storage"});
  command.option("--only", "TOPIC", arguments.only, "Keep only the changes of these topics")
      .comma_separated()
      .one_of(topic_words());
  cli::add_within(command, arguments.within, "Keep only the changes in this rectangle; without Z, on both levels");
  command.flag("--exact", arguments.exact,
               "Report storage too; exit code 0 then means that the inflated bytes are equal");
  command.flag("--stat", arguments.stat, "Show only how many changes there are");
  command.flag("-v,--verbose", arguments.verbose,
               "Show every change in full, down to each tile and each piece of scenery");
  command.flag("-q,--quiet", arguments.quiet, "Print nothing; only set the exit code");
  command.encoding("--old-encoding", arguments.old_encoding, "The encoding of OLD alone");
  command.encoding("--new-encoding", arguments.new_encoding, "The encoding of NEW alone");
  command.flag("--git", arguments.git, "Take the arguments that git gives a diff driver; see h3m git-setup");
  command.example("h3mdiff isles.h3m isles-v2.h3m", "Say what the author did");
  command.example("h3mdiff --only towns,heroes --within 0,0,35,35 old.h3m new.h3m", "Look at one part of the map");
  command.example("h3mdiff --ignore text isles.h3m isles-ru.h3m", "Prove that a translation touched nothing else");
  command.example("h3mdiff --format html -o review.html old.h3m new.h3m", "Make a page that shows both maps");
  command.example("h3mdiff --stat pack-1.0.zip pack-1.1.zip", "Sum up a new release of a map pack");
  command.action([&arguments](cli::Context& context) { return run_diff(arguments, context); });
}

}  // namespace
}  // namespace h3m

int main(int argc, char** argv) {
  return h3m::cli::run_main(argc, argv, "h3mdiff",
                            "Say what changed between two Heroes III maps, campaigns or collections", h3m::define_diff);
}
