#include "h3m/edit/convert.hpp"

#include <fmt/format.h>

#include <set>
#include <string>
#include <vector>

#include "cli/output.hpp"
#include "h3m/analysis/map_view.hpp"
#include "h3m/diff/detail/compare/text_difference.hpp"
#include "h3m/diff/detail/report/text_report.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/lint/linter.hpp"
#include "h3m/rules/builtin.hpp"
#include "h3m/source/load.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct ConvertOptions {
  std::string path;
  std::filesystem::path output;
  std::optional<Edition> target;
  bool lossy = false;
  bool verbose = false;
};

/// More losses than this are folded, as the changes in a long report of h3mdiff are.
constexpr std::size_t most_listed_losses = 40;

std::string folded_losses(const std::string& path, const std::vector<ConversionLoss>& losses) {
  std::vector<diff::Change> changes;
  changes.reserve(losses.size());
  for (const ConversionLoss& loss : losses) {
    diff::Change& change =
        changes.emplace_back(diff::Change{.subject = loss.subject, .position = loss.position, .summary = loss.what});
    if (loss.object_class)
      change.subtopic =
          is_scenery(*loss.object_class) ? diff::Subtopic::scenery : diff::subtopic_of(*loss.object_class);
  }
  diff::detail::Outline outline = diff::detail::folded_list_of(changes);
  outline.notes = {fmt::format("{}: {}, folded; -v lists each.", path, counted(std::ssize(losses), "loss", "losses"))};
  return diff::detail::outline_as_text(outline, false);
}

std::string listed_losses(const std::string& path, const std::vector<ConversionLoss>& losses) {
  std::string text;
  for (const ConversionLoss& loss : losses) {
    text += printable(fmt::format("{}{}: {}: {}", path, loss.position ? " " + to_string(*loss.position) : "",
                                  loss.subject, loss.what)) +
            "\n";
  }
  return text;
}

/// Not every lost goal has a stand-in, so the author is told what the conversion could not mend.
void note_new_errors(const LoadedMap& original, const Map& converted, cli::Context& context) {
  const lint::Linter linter(lint::builtin_rules(), {}, {.min_severity = lint::Severity::error});
  std::set<std::string> earlier;
  for (const lint::Finding& finding : linter.check(original).findings) earlier.insert(finding.rule);
  LoadedMap result = original;
  result.map = converted;
  for (const lint::Finding& finding : linter.check(result).findings) {
    if (!earlier.contains(finding.rule))
      context.note(fmt::format("to mend in the editor: {} [{}]", finding.message, finding.rule));
  }
}

cli::ExitCode convert_file(const ConvertOptions& options, cli::Context& context) {
  cli::refuse_to_overwrite_container(options.output, options.path);
  const LoadedMap loaded = load_map(options.path, context.encoding());
  const Conversion conversion = convert(loaded.map, *options.target, loaded.text);
  const bool folds = !options.verbose && conversion.losses.size() > most_listed_losses;
  const std::string list = (folds ? folded_losses : listed_losses)(loaded.path, conversion.losses);
  for (const std::string_view line : diff::detail::lines_in(list))
    options.output == "-" ? context.note(line.substr(0, line.size() - 1)) : context.print(line);
  const std::string losses = counted(std::ssize(conversion.losses), "loss", "losses");
  if (!conversion.losses.empty() && !options.lossy) {
    context.note(fmt::format("nothing was written: {} would mean {}; accept that with --lossy",
                             name_of(*options.target), losses));
    return cli::ExitCode::findings;
  }
  cli::write_output(context, options.output, write_map(conversion.map));
  if (!conversion.losses.empty()) note_new_errors(loaded, conversion.map, context);
  context.note(fmt::format("converted from {} to {} with {}", name_of(loaded.map.edition), name_of(*options.target),
                           conversion.losses.empty() ? "no loss" : losses));
  return cli::ExitCode::clean;
}

}  // namespace

void add_convert(cli::Command& parent) {
  cli::Command& verb = parent.verb("convert", "Save a map in the format of RoE, AB or SoD");
  auto& options = verb.keep<ConvertOptions>();
  verb.describe(
      "Going to a newer format loses nothing. Otherwise all that the target cannot hold is listed, and without --lossy "
      "nothing is written and the exit code is 1.");
  verb.positional("MAP", options.path, "A map of any format");
  verb.choice<Edition>("--to", options.target, {{"roe", editions::roe}, {"ab", editions::ab}, {"sod", editions::sod}},
                       "The format to write")
      .required();
  verb.option("-o,--output", "FILE", options.output, "The map to write; - for standard output").required();
  verb.flag("--lossy", options.lossy, "Write the map even if something is lost");
  verb.flag("-v,--verbose", options.verbose, "List each loss, however many there are");
  verb.example("h3m convert --to sod old.h3m -o new.h3m", "Bring a RoE or AB map up to SoD");
  verb.example("h3m convert --to sod --lossy hota.h3m -o sod.h3m", "Make a HotA map run without the mod");
  verb.action([&options](cli::Context& context) { return convert_file(options, context); });
}

}  // namespace h3m::verbs
