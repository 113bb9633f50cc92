#include "h3m/translation/import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "cli/output.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/strings/messages.hpp"
#include "h3m/strings/translation_files.hpp"
#include "h3m/strings/verbs.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::verbs {
namespace {

using ProblemKind = ImportProblem::Kind;

struct ImportArguments {
  std::vector<std::string> paths;
  std::string translations;
  std::filesystem::path output;
  std::string language;
  std::string name;
  bool use_fuzzy = false;
  bool force = false;
};

struct Imported {
  std::shared_ptr<const TranslationFile> translation;  ///< Null if there is none for this map.
  ImportReport report;
  std::vector<detail::TranslationProblem> remarks;  ///< About keys that are used all the same.
  Bytes file;                                       ///< Empty after a refusal.
  std::string encodings;
  bool is_campaign = false;
  VcmiIdentity identity;

  [[nodiscard]] bool is_complete() const {
    return report.count(ProblemKind::unmatched) + report.count(ProblemKind::unreadable) == 0;
  }
};

/// Puts the problems of a file for VCMI among those of the import, and names each entry by its key.
void add_key_problems(detail::VcmiImport& keyed, Imported& imported) {
  std::vector<ImportProblem> problems;
  for (detail::TranslationProblem& problem : keyed.problems) {
    using enum detail::TranslationProblem::Kind;
    if (problem.kind == duplicate) {
      imported.remarks.push_back(std::move(problem));
    } else if (problem.kind != escape) {
      problems.push_back({ProblemKind::unmatched, problem.line, problem.entry, problem.message});
    }
  }
  for (ImportProblem& problem : imported.report.problems) {
    if (const auto key = keyed.key_of.find(problem.context); key != keyed.key_of.end()) problem.context = key->second;
    problems.push_back(std::move(problem));
  }
  imported.report.problems = std::move(problems);
}

/// `is_shared` says that the translation is for many maps, and so perhaps not for this one.
Imported import_into(const InputFile& input, std::shared_ptr<const TranslationFile> translation, bool is_shared,
                     const ImportArguments& arguments, std::optional<Encoding> encoding) {
  Document document = load_document(input);
  if (!translation) return {};
  std::optional<DocumentTranslation> found = translation_for(document, input, arguments.name, *translation, is_shared);
  if (!found) return {};
  Imported imported{.is_campaign = std::holds_alternative<Campaign>(document.content), .identity = found->identity};
  detail::VcmiImport& entries = found->entries;
  if (!arguments.language.empty()) entries.file.language = arguments.language;
  imported.report = import_strings(document, entries.file, {encoding, arguments.use_fuzzy});
  if (translation->vcmi() != nullptr) {
    add_key_problems(entries, imported);
  } else if (is_shared && !is_meant_for_map(entries.file, imported.report.count(ProblemKind::unmatched))) {
    return {};
  }
  if (imported.report.count(ProblemKind::refused) == 0) {
    imported.file = imported.is_campaign ? write_campaign(std::get<Campaign>(document.content))
                                         : write_map(std::get<Map>(document.content));
  }
  imported.encodings = encodings_of(document);
  imported.translation = std::move(translation);
  return imported;
}

/// Half-way through a translation, thousands of strings can be in the old encoding; a few show what is meant.
void show_import_problems(const Imported& imported, cli::Context& context) {
  constexpr std::size_t most_unreadable = 20;
  const std::string& path = imported.translation->path;
  const bool refused = imported.report.count(ProblemKind::refused) > 0;
  for (const detail::TranslationProblem& remark : imported.remarks)
    context.note(warning_line(path, remark.line, remark.entry, remark.message));
  std::size_t unreadable = 0;
  for (const ImportProblem& problem : imported.report.problems) {
    if (problem.kind == ProblemKind::refused) {
      context.report(place_in_file(path, problem.line), printable(problem.context + ": " + problem.message));
    } else if (problem.kind == ProblemKind::unreadable ? !refused && ++unreadable <= most_unreadable
                                                       : problem.kind != ProblemKind::hidden_unreadable) {
      context.note(warning_line(path, problem.line, problem.context, problem.message));
    }
  }
  if (unreadable > most_unreadable)
    context.note(fmt::format("... and {} like that", amount(unreadable - most_unreadable, "more", "more")));
}

void throw_if_refused(const ImportReport& report) {
  if (report.count(ProblemKind::refused) == 0) return;
  throw Error(fmt::format(
      "{} cannot be used, so nothing was written{}", amount(report.count(ProblemKind::refused), "translation"),
      report.sufficient_encodings.empty() ? "" : "; " + encoding_advice(report.sufficient_encodings)));
}

std::string import_summary(const Imported& imported, std::string_view line_start) {
  const ImportReport& report = imported.report;
  std::string text =
      fmt::format("{}, written as {}", translated_share(report.translated, report.strings), imported.encodings);
  const auto add = [&](std::size_t count, std::string_view singular, std::string_view plural, std::string_view rest) {
    if (count > 0) text += fmt::format("\n{}{} {}", line_start, amount(count, singular, plural), rest);
  };
  add(report.fuzzy, "fuzzy translation", {}, "left out; see --use-fuzzy");
  add(report.moved, "entry", "entries", "matched by text, not by place");
  add(report.with_equivalents, "string", {}, "written with the code page's equivalent of a character that it lacks");
  add(report.count(ProblemKind::too_long), "string", {}, "longer than the editor allows");
  add(report.count(ProblemKind::broken_markup), "translation", {}, "with an unpaired brace or a control character");
  add(report.count(ProblemKind::unmatched), "entry", "entries", "not used");
  add(report.count(ProblemKind::unreadable), "untranslated string", {}, "left unreadable in the old encoding");
  add(report.count(ProblemKind::hidden_unreadable), "script or editor's name", "scripts or editor's names",
      "left in the old encoding; see export --editor-names");
  return text;
}

cli::ExitCode import_one(const ImportArguments& arguments, cli::Context& context) {
  const InputFile input = open_document(arguments.paths.front());
  const auto translation =
      TranslationFiles(arguments.translations, context.encoding()).file_for(input, name_of_named_file(input.path));
  if (!translation) throw Error(fmt::format("{} has no PO or JSON file for {}", arguments.translations, input.path));
  cli::refuse_to_overwrite(arguments.output, {&translation->path, 1});
  cli::refuse_to_overwrite_container(arguments.output, arguments.paths.front());
  note_encoding(*translation, context);

  const Imported imported = import_into(input, translation, false, arguments, context.encoding());
  show_import_problems(imported, context);
  throw_if_refused(imported.report);
  cli::write_output(context, arguments.output, imported.file);
  context.note(import_summary(imported, ""));
  return imported.is_complete() ? cli::ExitCode::clean : cli::ExitCode::findings;
}

cli::ExitCode import_collection(const ImportArguments& arguments, cli::Context& context) {
  if (!arguments.name.empty()) throw cli::UsageError("--name is for one map, not for a collection");
  Collection collection(arguments.paths, context);
  collection.set_output_folder(arguments.output);
  const TranslationFiles translations(arguments.translations, context.encoding());
  const bool is_shared = translations.only_file() != nullptr;
  if (is_shared) note_encoding(*translations.only_file(), context);

  VcmiIdentities identities;
  std::size_t untranslated = 0;
  bool found_any = false;
  bool is_complete = true;
  const auto take = [&](const Imported& imported, const std::string& path, const MemberName& name) {
    if (!imported.translation) {
      ++untranslated;
      return;
    }
    found_any = true;
    if (const std::string clash = identities.add(imported.identity); !clash.empty()) throw Error(clash);
    if (!is_shared) note_encoding(*imported.translation, context);
    show_import_problems(imported, context);
    throw_if_refused(imported.report);
    const std::string usual_extension = imported.is_campaign ? ".h3c" : ".h3m";
    collection.write(path, name.stem + (name.extension.empty() ? usual_extension : name.extension), imported.file,
                     [&](const std::filesystem::path&) { return arguments.force; });
    context.note(fmt::format("{}: {}", printable(path), import_summary(imported, "    ")));
    is_complete = is_complete && imported.is_complete();
  };
  const cli::ExitCode code = collection.for_each([&](const InputFile& input, const MemberName& name) -> Continuation {
    Imported imported =
        import_into(input, translations.file_for(input, name), is_shared, arguments, context.encoding());
    return [&take, imported = std::move(imported), path = input.path, name] { take(imported, path, name); };
  });
  if (!found_any && code == cli::ExitCode::clean)
    throw Error(fmt::format("{} has no translation for any of the maps", arguments.translations));
  context.note(collection.written_summary("file"));
  if (untranslated > 0) context.note(amount(untranslated, "file") + " without a translation left out");
  return cli::worse(code, is_complete ? cli::ExitCode::clean : cli::ExitCode::findings);
}

cli::ExitCode run_strings_import(const ImportArguments& arguments, cli::Context& context) {
  if (arguments.translations == "-" && std::ranges::count(arguments.paths, "-") > 0)
    throw cli::UsageError("only one input can be standard input");
  return (is_collection(arguments.paths, arguments.output) ? import_collection : import_one)(arguments, context);
}

}  // namespace

void add_strings_import(cli::Command& parent) {
  cli::Command& verb = parent.verb("import", "Put translations from PO or VCMI's JSON into maps and campaigns");
  auto& arguments = verb.keep<ImportArguments>();
  verb.describe(
      "Only text changes. Here --encoding is the encoding to write; by default it is the code page of the "
      "translation's "
      "language, or else the map's own. If it has neither a character of a translation nor an equivalent, that map is "
      "not written. The exit code is 1 if an entry matches nothing, or an untranslated string becomes unreadable.");
  verb.paths(arguments.paths);
  verb.positional("TRANSLATION", arguments.translations, "A PO or JSON file, or a folder with one for each map");
  verb.option("-o,--output", "FILE|DIR", arguments.output,
              "The translated file, which may be the input itself; or a folder for many")
      .required();
  verb.option("--language", "CODE", arguments.language, "The language of the translation, such as ru, pl or zh_CN");
  verb.option("--name", "NAME", arguments.name, "The file name that the map has in VCMI, if it is another");
  verb.flag("--use-fuzzy", arguments.use_fuzzy, "Also take translations that are marked as needing work");
  verb.flag("-f,--force", arguments.force, "Replace files that exist in the folder");
  verb.example("h3m strings import isles.h3m pl.po -o isles-pl.h3m", "Make the Polish map");
  verb.example("h3m strings import saga.h3c ru.po --encoding windows-1251 -o saga-ru.h3c", "Choose the encoding");
  verb.example("h3m strings import maps/ czech.json -o maps-cs/", "Use a translation for VCMI in the original game");
  verb.action([&arguments](cli::Context& context) { return run_strings_import(arguments, context); });
}

}  // namespace h3m::verbs
