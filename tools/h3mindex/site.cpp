#include "h3m/catalogue/detail/site.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/rules/builtin.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3mindex/verbs.hpp"

namespace h3m::index::verbs {
namespace {

struct SiteArguments {
  std::filesystem::path database;
  std::filesystem::path folder;
  catalogue::SiteOptions options;
};

void report_site(const std::filesystem::path& folder, const catalogue::SiteSummary& summary, cli::Context& context) {
  const auto count = [](std::size_t number, std::string_view noun) { return counted(number, noun); };
  const auto digits = [](std::size_t number) { return with_separators(number); };
  for (const auto& [path, cause] : summary.missing) context.report(path, cause);
  if (!summary.missing.empty()) {
    context.note(fmt::format("the catalogue lacks the pictures or the download of {}; run \"h3mindex update\" first",
                             count(summary.missing.size(), "file")));
  }
  if (summary.unreadable_files > 0) {
    context.note(fmt::format("left out: what cannot be read in {}; see \"h3mindex query unreadable\"",
                             count(summary.unreadable_files, "file")));
  }
  context.note(fmt::format(
      "{}: {}{}; {} written, {} removed, {} unchanged", shown_path(folder / catalogue::index_file),
      count(summary.maps, "map"), summary.campaigns > 0 ? " and " + count(summary.campaigns, "campaign") : "",
      count(summary.files.written, "file"), digits(summary.files.removed), digits(summary.files.unchanged)));
}

cli::ExitCode run_site(const SiteArguments& arguments, cli::Context& context) {
  if (arguments.folder.empty() || arguments.folder == "-") throw cli::UsageError("--output needs the name of a folder");
  catalogue::SiteOptions options = arguments.options;
  options.walk = context.walk_options();
  options.on_wait = [&] { context.note(shown_path(arguments.folder) + ": waiting for another run to finish"); };
  const catalogue::SiteSummary summary =
      catalogue::write_site(arguments.database, arguments.folder, lint::builtin_rules(), options);
  report_site(arguments.folder, summary, context);
  return summary.missing.empty() ? cli::ExitCode::clean : cli::ExitCode::findings;
}

}  // namespace

void add_site(cli::Command& parent) {
  cli::Command& verb = parent.verb("site", "Write a catalogue of the maps, for a browser or a web host");
  auto& arguments = verb.keep<SiteArguments>();
  add_database_option(verb, arguments.database);
  verb.option("-o,--output", "DIR", arguments.folder, "The folder of the catalogue").required();
  verb.option("--title", "TEXT", arguments.options.title, "The heading of the list");
  verb.flag("--downloads", arguments.options.downloads,
            "Copy the maps into the catalogue, and offer them for download");
  verb.flag("--paths", arguments.options.paths, "Publish the paths of the maps, not only the names of their files");
  verb.flag("-f,--force", arguments.options.force, "Replace files in DIR that h3mindex did not make");
  verb.describe(
      "Open DIR/index.html, or copy DIR to any web host. A second run writes only what has changed, and removes only "
      "the catalogue's own files.");
  verb.example("h3mindex site -o catalogue", "Write the catalogue of maps.db");
  verb.example("h3mindex site -o public --downloads --title \"Our maps\"", "Let players download the maps");
  verb.action([&arguments](cli::Context& context) { return run_site(arguments, context); });
}

}  // namespace h3m::index::verbs
