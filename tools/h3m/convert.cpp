#include "h3m/edit/convert.hpp"

#include <fmt/format.h>

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "cli/output.hpp"
#include "h3m/analysis/map_view.hpp"
#include "h3m/collection.hpp"
#include "h3m/diff/detail/compare/text_difference.hpp"
#include "h3m/diff/detail/report/outline.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/lint/linter.hpp"
#include "h3m/rules/builtin.hpp"
#include "h3m/source/load.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

struct ConvertOptions {
  std::vector<std::string> paths;
  std::filesystem::path output;
  std::optional<Edition> target;
  bool lossy = false;
  bool verbose = false;
  bool force = false;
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
std::vector<std::string> new_errors(const LoadedMap& original, const Map& converted) {
  const lint::Linter linter(lint::builtin_rules(), {}, {.min_severity = lint::Severity::error});
  std::set<std::string> earlier;
  for (const lint::Finding& finding : linter.check(original).findings) earlier.insert(finding.rule);
  LoadedMap result = original;
  result.map = converted;
  std::vector<std::string> errors;
  for (const lint::Finding& finding : linter.check(result).findings) {
    if (!earlier.contains(finding.rule))
      errors.push_back(fmt::format("to mend in the editor: {} [{}]", finding.message, finding.rule));
  }
  return errors;
}

struct ConvertedMap {
  std::string losses;              ///< A line for each, or folded.
  std::optional<Bytes> file;       ///< Nothing if the losses were not accepted.
  std::vector<std::string> notes;  ///< For after the file is written. The last is the summary.
};

ConvertedMap convert_map(const LoadedMap& loaded, const ConvertOptions& options) {
  const Conversion conversion = convert(loaded.map, *options.target, loaded.text);
  const bool folds = !options.verbose && conversion.losses.size() > most_listed_losses;
  ConvertedMap converted{(folds ? folded_losses : listed_losses)(loaded.path, conversion.losses)};
  const std::string losses = counted(std::ssize(conversion.losses), "loss", "losses");
  if (!conversion.losses.empty() && !options.lossy) {
    converted.notes.push_back(fmt::format("nothing was written: {} would mean {}; accept that with --lossy",
                                          name_of(*options.target), losses));
    return converted;
  }
  converted.file = write_map(conversion.map);
  if (!conversion.losses.empty()) converted.notes = new_errors(loaded, conversion.map);
  converted.notes.push_back(fmt::format("converted from {} to {} with {}", name_of(loaded.map.edition),
                                        name_of(*options.target), conversion.losses.empty() ? "no loss" : losses));
  return converted;
}

cli::ExitCode convert_file(const ConvertOptions& options, cli::Context& context) {
  cli::refuse_to_overwrite_container(options.output, options.paths.front());
  const ConvertedMap converted = convert_map(load_map(options.paths.front(), context.encoding()), options);
  for (const std::string_view line : diff::detail::lines_in(converted.losses))
    options.output == "-" ? context.note(line.substr(0, line.size() - 1)) : context.print(line);
  if (converted.file) cli::write_output(context, options.output, *converted.file);
  for (const std::string& note : converted.notes) context.note(note);
  return converted.file ? cli::ExitCode::clean : cli::ExitCode::findings;
}

cli::ExitCode convert_collection(const ConvertOptions& options, cli::Context& context) {
  Collection collection(options.paths, context);
  collection.set_output_folder(options.output);
  std::int64_t refused = 0;
  const auto take = [&](const ConvertedMap& converted, const std::string& path, const MemberName& name) {
    context.print(converted.losses);
    if (converted.file) {
      const bool has_map_name = !name.extension.empty() && ascii_lower(name.extension) != ".h3c";
      collection.write(path, name.stem + (has_map_name ? name.extension : ".h3m"), *converted.file,
                       [&](const std::filesystem::path&) { return options.force; });
    } else {
      ++refused;
    }
    if (converted.losses.empty() && !options.verbose) return;
    for (const std::string& note : converted.notes) context.note(fmt::format("{}: {}", printable(path), note));
  };
  const cli::ExitCode code = collection.for_each([&](const InputFile& input, const MemberName& name) -> Continuation {
    return [&take, converted = convert_map(load_map(input, context.encoding()), options), path = input.path, name] {
      take(converted, path, name);
    };
  });
  context.note(collection.written_summary("map"));
  if (refused > 0) context.note(counted(refused, "map") + " with losses left out; accept the losses with --lossy");
  return cli::worse(code, refused > 0 ? cli::ExitCode::findings : cli::ExitCode::clean);
}

}  // namespace

void add_convert(cli::Command& parent) {
  cli::Command& verb = parent.verb("convert", "Save maps in the format of RoE, AB or SoD");
  auto& options = verb.keep<ConvertOptions>();
  verb.describe(
      "Going to a newer format loses nothing. Otherwise all that the target cannot hold is listed, and without --lossy "
      "nothing is written and the exit code is 1. A collection is written to a folder, with its subfolders.");
  verb.paths(options.paths, "PATH", "Maps of any format, folders or archives; - for standard input");
  verb.choice<Edition>("--to", options.target, {{"roe", editions::roe}, {"ab", editions::ab}, {"sod", editions::sod}},
                       "The format to write")
      .required();
  verb.option("-o,--output", "FILE|DIR", options.output,
              "The map to write, or a folder for many; - for standard output")
      .required();
  verb.flag("--lossy", options.lossy, "Write the map even if something is lost");
  verb.flag("-v,--verbose", options.verbose, "List each loss, however many there are");
  verb.flag("-f,--force", options.force, "Replace maps that exist in the folder");
  verb.example("h3m convert --to sod old.h3m -o new.h3m", "Bring a RoE or AB map up to SoD");
  verb.example("h3m convert --to sod --lossy hota.h3m -o sod.h3m", "Make a HotA map run without the mod");
  verb.example("h3m convert --to sod maps/ -o sod/", "A whole collection");
  verb.action([&options](cli::Context& context) {
    return (is_collection(options.paths, options.output) ? convert_collection : convert_file)(options, context);
  });
}

}  // namespace h3m::verbs
