#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "cli/output.hpp"
#include "h3m/index/detail/facts/language.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/strings/messages.hpp"
#include "h3m/strings/other_versions.hpp"
#include "h3m/strings/translation_files.hpp"
#include "h3m/strings/verbs.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/translation/detail/filled_export.hpp"
#include "h3m/translation/detail/language_encoding.hpp"
#include "h3m/translation/detail/translated_map.hpp"

namespace h3m::verbs {
namespace {

enum class ExportFormat { po, vcmi };

struct ExportArguments {
  std::vector<std::string> paths;
  std::filesystem::path output;
  ExportFormat format = ExportFormat::po;
  std::string language;
  std::string with;
  std::string from;
  std::optional<Encoding> from_encoding;
  std::string name;
  ExportOptions options;
  bool use_fuzzy = false;
  bool force = false;
};

struct ExportCounts {
  std::size_t strings = 0;
  std::size_t translated = 0;
  std::size_t fuzzy = 0;
  std::size_t untranslated_files = 0;
};

struct Exported {
  std::string path;
  std::string po;
  detail::VcmiTexts texts;
  VcmiIdentity identity;
  ExportCounts counts;
  std::string encodings;
  std::vector<std::string> warnings;
  bool is_complete = true;  ///< False if a translation has no place.
};

/// PO editors and `msgfmt` want a language. A guess is taken only if it leads import to the same code page.
std::string likely_language(const PoFile& file) {
  std::vector<std::string> texts;
  for (const PoEntry& entry : file.entries) {
    if (!entry.translation.empty()) texts.push_back(entry.translation);
  }
  std::string language(index::detail::language_of("", "", texts));
  if (language == "zh") language = file.map_encoding == Encoding::big5 ? "zh_TW" : "zh_CN";
  return encoding_for_language(language) == file.map_encoding ? language : "";
}

/// Makes the export of each input. For any thread.
class Exporter {
 public:
  Exporter(const ExportArguments& arguments, const cli::Context& context, bool is_for_many)
      : arguments_(arguments),
        encoding_(context.encoding()),
        translated_maps_(arguments.paths, arguments.from, context.jobs()),
        is_for_many_(is_for_many) {
    if (!arguments.with.empty()) translations_.emplace(arguments.with, std::nullopt);
  }

  [[nodiscard]] Exported run(const InputFile& input, const MemberName& name) const {
    const Document document = load_document(input, encoding_);
    Exported exported{.path = input.path, .encodings = encodings_of(document)};
    const bool has_source = !arguments_.from.empty() || translations_;
    std::optional<PoFile> translation;
    if (has_source)
      translation = translations_ ? from_file(document, input, name, exported) : from_map(document, input, exported);
    if (has_source && !translation && !is_for_many_) {
      throw Error(
          fmt::format("{} has no translation of {}", translations_ ? arguments_.with : arguments_.from, input.path));
    }
    exported.counts.untranslated_files = has_source && !translation ? 1 : 0;

    PoFile file = translation ? std::move(*translation) : export_strings(document, arguments_.options);
    if (!arguments_.language.empty()) file.language = arguments_.language;
    const bool keeps_mark = arguments_.format == ExportFormat::po || !arguments_.use_fuzzy;
    for (const PoEntry& entry : file.entries) {
      if (!entry.translation.empty())
        ++(entry.fuzzy && keeps_mark ? exported.counts.fuzzy : exported.counts.translated);
    }
    exported.counts.strings = file.entries.size();
    if (arguments_.format == ExportFormat::po) {
      if (file.language.empty() && file.map_encoding) file.language = likely_language(file);
      exported.po = write_po(file);
    } else {
      add_keys(document, name_for_vcmi(input, arguments_.name), has_source ? &file : nullptr, exported);
    }
    return exported;
  }

 private:
  std::optional<PoFile> from_file(const Document& document, const InputFile& input, const MemberName& name,
                                  Exported& exported) const {
    const auto file = translations_->file_for(input, name);
    if (!file) return std::nullopt;
    const bool is_shared = is_for_many_ && translations_->only_file();
    const auto found = translation_for(document, input, arguments_.name, *file, is_shared);
    if (!found) return std::nullopt;
    exported.identity = found->identity;
    const detail::VcmiImport& entries = found->entries;
    detail::FilledExport filled = detail::export_with_translation(document, entries.file, arguments_.options);
    if (is_shared && file->vcmi() == nullptr && !is_meant_for_map(entries.file, filled.unmatched)) return std::nullopt;
    for (const detail::TranslationProblem& problem : entries.problems) {
      if (problem.kind != detail::TranslationProblem::Kind::escape)
        exported.warnings.push_back(warning_line(file->path, problem.line, problem.entry, problem.message));
    }
    for (const ImportProblem& problem : filled.lost)
      exported.warnings.push_back(warning_line(file->path, problem.line, problem.context, problem.message));
    exported.is_complete = exported.warnings.empty();
    return std::move(filled.file);
  }

  std::optional<PoFile> from_map(const Document& document, const InputFile& input, Exported& exported) const {
    const diff::detail::Counterpart* other = translated_maps_.of(input);
    if (other == nullptr) return std::nullopt;
    const Document translated =
        load_document(other->file, arguments_.from_encoding ? arguments_.from_encoding : encoding_);
    const detail::RecoveredTranslation recovered = detail::recover_translation(
        document, translated, arguments_.options, arguments_.language,
        other->is_certain
            ? ""
            : fmt::format("{} may be the translation of another map", to_utf8(to_path(translated.path).filename())));
    exported.encodings += ", and the translation as " + encodings_of(translated);
    const auto warn = [&](const std::string& message) {
      exported.warnings.push_back(warning_line(translated.path, 0, "", message));
    };
    if (recovered.are_unrelated) {
      warn(fmt::format("it has little in common with {}, so its texts are marked fuzzy", input.path));
      exported.is_complete = false;
    } else if (!recovered.left_over.empty()) {
      warn(fmt::format("the original has no place for {}: {}", amount(recovered.left_over.size(), "string"),
                       first_few(recovered.left_over)));
    }
    return detail::export_with_translation(document, recovered.file, arguments_.options).file;
  }

  void add_keys(const Document& document, const std::string& name, const PoFile* translation,
                Exported& exported) const {
    detail::VcmiExport keyed = translation != nullptr
                                   ? detail::export_vcmi(document, name, *translation, arguments_.use_fuzzy)
                                   : detail::export_vcmi(document, name);
    const auto warn = [&](std::size_t count, std::string_view message) {
      if (count > 0)
        exported.warnings.push_back(
            warning_line(document.path, 0, "", fmt::format("{} {}", amount(count, "text"), message)));
    };
    warn(keyed.hidden, "left out, because VCMI gives one key to several texts and shows only the last");
    warn(keyed.uncertain_keys, "may not show: VCMI has numbers of its own for random heroes and those of mods");
    exported.counts.strings = keyed.keys;
    exported.counts.translated = keyed.texts.size();
    if (!keyed.texts.empty()) exported.identity = {document, name};
    exported.texts = std::move(keyed.texts);
  }

  const ExportArguments& arguments_;
  std::optional<Encoding> encoding_;
  OtherVersions translated_maps_;
  std::optional<TranslationFiles> translations_;
  bool is_for_many_;
};

/// Whether replacing the file could lose someone's work: it is neither empty nor an untouched PO file.
bool may_hold_translations(const std::filesystem::path& path) {
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(path, unknown) || std::filesystem::is_empty(path, unknown)) return false;
  try {
    const std::vector<PoEntry> entries = read_po(read_file(path)).entries;
    return std::any_of(entries.begin(), entries.end(), [](const PoEntry& entry) { return !entry.translation.empty(); });
  } catch (const Error&) {
    return true;
  }
}

void write_one_export(const std::string& text, const ExportArguments& arguments, cli::Context& context) {
  if (!arguments.force && may_hold_translations(arguments.output) && as_chars(read_file(arguments.output)) != text) {
    throw Error(
        fmt::format("{} may hold translations; export to another file and merge the two, or replace it with --force",
                    shown_path(arguments.output)));
  }
  cli::Output output(context, arguments.output);
  output.write(output.is_terminal() ? printable_lines(text) : text);
  output.commit();
}

std::string export_summary(const ExportCounts& counts, const ExportArguments& arguments) {
  if (arguments.with.empty() && arguments.from.empty()) return amount(counts.strings, "string");
  std::string text = translated_share(counts.translated, counts.strings);
  if (counts.fuzzy > 0) {
    text += fmt::format(", {} {}", amount(counts.fuzzy, "more", "more"),
                        arguments.format == ExportFormat::po ? "marked fuzzy" : "left out as fuzzy");
  }
  if (counts.untranslated_files > 0)
    text += fmt::format(", no translation for {}", amount(counts.untranslated_files, "file"));
  return text;
}

cli::ExitCode export_one(const ExportArguments& arguments, cli::Context& context) {
  const InputFile input = open_document(arguments.paths.front());
  const Exported exported = Exporter(arguments, context, false).run(input, name_of_named_file(input.path));
  write_one_export(arguments.format == ExportFormat::po ? exported.po : detail::write_vcmi(exported.texts), arguments,
                   context);
  for (const std::string& warning : exported.warnings) context.note(warning);
  context.note(fmt::format("{}, read as {}", export_summary(exported.counts, arguments), exported.encodings));
  return exported.is_complete ? cli::ExitCode::clean : cli::ExitCode::findings;
}

bool is_json_name(const std::filesystem::path& path) { return ascii_lower(to_utf8(path)).ends_with(".json"); }

cli::ExitCode export_collection(const ExportArguments& arguments, cli::Context& context) {
  if (!arguments.name.empty()) throw cli::UsageError("--name is for one map, not for a collection");
  const bool is_po = arguments.format == ExportFormat::po;
  const bool is_one_file = !is_po && !names_a_folder(arguments.output) &&
                           (arguments.output.empty() || arguments.output == "-" || is_json_name(arguments.output));
  if (!names_a_folder(arguments.output) && !is_one_file && is_translation_name(to_utf8(arguments.output)))
    throw cli::UsageError("a PO file is for one map or campaign, so several need a folder after -o");
  Collection collection(arguments.paths, context);
  if (!is_one_file) collection.set_output_folder(arguments.output);
  const Exporter exporter(arguments, context, true);

  detail::VcmiTexts all_texts;
  VcmiIdentities identities;
  ExportCounts total;
  bool found_any = false;
  bool is_complete = true;
  const auto take = [&](const Exported& exported, const MemberName& name) {
    if (const std::string clash = identities.add(exported.identity); !clash.empty()) {
      if (is_one_file || is_po) throw Error(clash);
      context.note(warning_line(exported.path, 0, "", clash));
    }
    if (is_one_file) {
      all_texts.insert(exported.texts.begin(), exported.texts.end());
    } else if (is_po || exported.counts.untranslated_files == 0) {
      if (name.unique_stem != name.stem)
        context.note(warning_line(exported.path, 0, "",
                                  "an earlier file has the same name, so this one is " + name.unique_stem));
      collection.write(
          exported.path, name.unique_stem + (is_po ? ".po" : ".json"),
          as_bytes(is_po ? exported.po : detail::write_vcmi(exported.texts)),
          [&](const std::filesystem::path& path) { return arguments.force || !may_hold_translations(path); });
    }
    for (const std::string& warning : exported.warnings) context.note(warning);
    found_any = true;
    is_complete = is_complete && exported.is_complete;
    total.strings += exported.counts.strings;
    total.translated += exported.counts.translated;
    total.fuzzy += exported.counts.fuzzy;
    total.untranslated_files += exported.counts.untranslated_files;
  };
  const cli::ExitCode code = collection.for_each([&](const InputFile& input, const MemberName& name) -> Continuation {
    return [&take, exported = exporter.run(input, name), name] { take(exported, name); };
  });
  if (is_one_file && !found_any) return cli::ExitCode::failure;
  if (is_one_file) write_one_export(detail::write_vcmi(all_texts), arguments, context);
  if (found_any) context.note(export_summary(total, arguments));
  if (!is_one_file) context.note(collection.written_summary("file"));
  return cli::worse(code, is_complete ? cli::ExitCode::clean : cli::ExitCode::findings);
}

cli::ExitCode run_strings_export(ExportArguments arguments, cli::Context& context) {
  // As in `import`, the translation may also follow the maps.
  if (arguments.with.empty() && ascii_lower(arguments.paths.back()).ends_with(".po")) {
    if (arguments.paths.size() == 1)
      throw cli::UsageError("name the map too: h3m strings export MAP --with FILE.po --format vcmi");
    arguments.with = arguments.paths.back();
    arguments.paths.pop_back();
  }
  if (arguments.format == ExportFormat::po && is_json_name(arguments.output))
    context.note("warning: the result is PO; for VCMI's JSON, add --format vcmi");
  if (is_translation_name(arguments.from))
    throw cli::UsageError("--from takes a map; for a PO or JSON file, use --with");
  if (!arguments.with.empty() && !arguments.from.empty()) throw cli::UsageError("give --with or --from, but not both");
  std::vector<std::string> inputs = arguments.paths;
  for (const std::string& other : {arguments.with, arguments.from}) {
    if (!other.empty()) inputs.push_back(other);
  }
  if (std::ranges::count(inputs, "-") > 1) throw cli::UsageError("only one input can be standard input");
  cli::refuse_to_overwrite(arguments.output, inputs);
  return (is_collection(arguments.paths, arguments.output) ? export_collection : export_one)(arguments, context);
}

}  // namespace

void add_strings_export(cli::Command& parent) {
  cli::Command& verb = parent.verb("export", "Write the text of maps and campaigns as gettext PO or VCMI's JSON");
  auto& arguments = verb.keep<ExportArguments>();
  verb.describe(
      "In a PO file, each string has its place as its context. ERM scripts are left out. A collection gives a file for "
      "each map, in the folder after -o. For VCMI, it gives one file if -o is missing or ends in .json.");
  verb.paths(arguments.paths);
  verb.option("-o,--output", "FILE|DIR", arguments.output, "Write here, not to standard output; a folder for many");
  verb.choice<ExportFormat>("--format", arguments.format, {{"po", ExportFormat::po}, {"vcmi", ExportFormat::vcmi}},
                            "What to write");
  verb.option("--language", "CODE", arguments.language, "The language to translate into, such as ru, pl or zh_CN");
  verb.option("--with", "FILE|DIR", arguments.with,
              "Take the translations from a PO or JSON file, or a folder of them");
  verb.option("--from", "PATH", arguments.from, "Take the translations from a translated map, or a collection of them");
  verb.encoding("--from-encoding", arguments.from_encoding, "The encoding of the translated maps alone");
  verb.option("--name", "NAME", arguments.name, "The file name that the map has in VCMI, if it is another");
  verb.flag("--use-fuzzy", arguments.use_fuzzy, "For VCMI, also write translations that are marked as needing work");
  verb.flag("--editor-names", arguments.options.editor_names, "Also the names of events, rumors and scripts");
  verb.flag("-f,--force", arguments.force, "Replace a file that holds translations");
  verb.example("h3m strings export isles.h3m --language pl -o pl.po", "Start a Polish translation");
  verb.example("h3m strings export maps/ --from maps-pl/ --language pl -o pl/", "Go on from maps that are translated");
  verb.example("h3m strings export maps/ --with pl/ --format vcmi -o polish.json", "Make the file for a VCMI mod");
  verb.action([&arguments](cli::Context& context) { return run_strings_export(arguments, context); });
}

}  // namespace h3m::verbs
