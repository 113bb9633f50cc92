#include <fmt/format.h>

#include "h3m/source/detail/extract/extraction.hpp"
#include "h3m/source/detail/files/file_names.hpp"
#include "h3m/source/detail/files/file_writer.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct ExtractArguments {
  std::string path;
  ExtractOptions options;
  bool force = false;
};

/// A new folder here, named like the file without its extension.
std::filesystem::path default_extract_folder(const InputFile& file) {
  const std::filesystem::path name = to_path(safe_relative_path(file.path)).filename();
  if (!name.has_extension()) throw cli::UsageError("name the folder to extract into with -o");
  return to_path(safe_relative_path(to_utf8(name.stem())));
}

cli::ExitCode run_extract(const ExtractArguments& arguments, cli::Context& context) {
  if (arguments.options.folder == "-") throw cli::UsageError("-o takes a folder, not standard output");
  const InputFile file = open_input(arguments.path);
  ExtractOptions options = arguments.options;
  if (options.folder.empty()) options.folder = default_extract_folder(file);
  options.if_exists = arguments.force ? IfExists::replace : IfExists::refuse;
  options.encoding = context.encoding();
  options.jobs = context.jobs();

  bool kept_a_file = false;
  const ExtractSummary summary = extract(file, options, [&](const std::string& path, const Error& error) {
    kept_a_file = kept_a_file || is_refusal_to_replace(error);
    context.report(path, error.what());
  });
  for (const std::string& pattern : summary.unmatched_patterns) {
    context.report(file.path, fmt::format("nothing matches \"{}\"", printable(pattern)));
  }
  context.note(fmt::format("{} written to {}{}", counted(summary.written, "file"),
                           printable(shown_path(options.folder)),
                           kept_a_file ? "; --force replaces existing files" : ""));
  if (summary.failures == 0 && summary.unmatched_patterns.empty()) return cli::ExitCode::clean;
  return summary.written > 0 ? cli::ExitCode::findings : cli::ExitCode::failure;
}

}  // namespace

void add_extract(cli::Command& parent) {
  cli::Command& verb = parent.verb("extract", "Take the maps out of a campaign, or the files out of an archive");
  auto& arguments = verb.keep<ExtractArguments>();
  verb.describe("No entry can write outside the folder. A damaged entry is reported, and the others are written.");
  verb.positional("FILE", arguments.path,
                  "A campaign; a LOD, PAC, SND, VID, zip, 7z, rar or tar archive; or a picture");
  verb.positional("NAME", arguments.options.patterns, "Only these entries; * and ? are wildcards").optional();
  verb.option("-o,--output", "DIR", arguments.options.folder,
              "The folder; by default FILE's name without its extension");
  verb.flag("--png", arguments.options.png, "Turn PCX pictures and the frames of DEF sprites into PNG");
  verb.flag("-f,--force", arguments.force, "Replace files that exist");
  verb.example("h3m extract saga.h3c", "Write saga/1-First.h3m and so on, for h3m pack to put back");
  verb.example("h3m extract Data/H3sprite.lod \"avw*.def\" --png -o monsters", "Some sprites, as PNG");
  verb.action([&arguments](cli::Context& context) { return run_extract(arguments, context); });
}

}  // namespace h3m::verbs
