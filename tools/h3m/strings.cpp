#include <fmt/format.h>

#include <algorithm>

#include "cli/output.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/translation/export.hpp"
#include "h3m/translation/import.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

using ProblemKind = ImportProblem::Kind;

struct ExportArguments {
  std::string path;
  std::filesystem::path output;
  std::string language;
  ExportOptions options;
  bool force = false;
};

struct ImportArguments {
  std::string path;
  std::string po_path;
  std::filesystem::path output;
  bool use_fuzzy = false;
};

std::string amount(std::size_t count, std::string_view singular, std::string_view plural = {}) {
  return counted(static_cast<std::int64_t>(count), singular, plural);
}

/// Each encoding once.
std::string encoding_labels(const std::vector<Encoding>& encodings, std::string_view conjunction) {
  std::vector<std::string> labels;
  for (const Encoding encoding : encodings) {
    if (std::find(labels.begin(), labels.end(), label(encoding)) == labels.end()) labels.emplace_back(label(encoding));
  }
  return listed(labels, conjunction);
}

std::string encodings_of(const Document& document) {
  std::vector<Encoding> encodings{document.text.encoding()};
  for (const TextDecoder& text : document.map_texts) encodings.push_back(text.encoding());
  return encoding_labels(encodings, "and");
}

/// Whether replacing the file could lose someone's work: it is neither empty nor an untouched export.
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

cli::ExitCode run_strings_export(const ExportArguments& arguments, cli::Context& context) {
  cli::refuse_to_overwrite(arguments.output, std::span(&arguments.path, 1));
  if (!arguments.force && may_hold_translations(arguments.output)) {
    throw Error(
        fmt::format("{} may hold translations; export to another file and merge the two, or replace it with --force",
                    shown_path(arguments.output)));
  }
  const Document document = load_document(arguments.path, context.encoding());
  PoFile file = export_strings(document, arguments.options);
  file.language = arguments.language;
  const std::string text = write_po(file);
  cli::Output output(context, arguments.output);
  output.write(output.is_terminal() ? printable_lines(text) : text);
  output.commit();
  context.note(fmt::format("{}, read as {}", amount(file.entries.size(), "string"), encodings_of(document)));
  return cli::ExitCode::clean;
}

PoFile load_translations(const InputFile& input, cli::Context& context) {
  try {
    PoFile file = read_po(input.content.bytes(), context.encoding());
    if (file.read_as != Encoding::utf_8)
      context.note(fmt::format("{}: read as {}", printable(input.path), label(file.read_as)));
    return file;
  } catch (const Error& error) {
    throw Error(error.fault(), fmt::format("{}: {}", input.path, error.what()));
  }
}

/// Half-way through a translation, thousands of strings can be in the old encoding; a few show what is meant.
void show_import_problems(const ImportReport& report, const std::string& po_path, cli::Context& context) {
  constexpr std::size_t most_unreadable = 20;
  const bool refused = report.count(ProblemKind::refused) > 0;
  std::size_t unreadable = 0;
  for (const ImportProblem& problem : report.problems) {
    const std::string where = problem.line != 0 ? fmt::format("{}:{}", po_path, problem.line) : po_path;
    const std::string what =
        printable(problem.context.empty() ? problem.message : problem.context + ": " + problem.message);
    if (problem.kind == ProblemKind::refused) {
      context.report(where, what);
    } else if (problem.kind == ProblemKind::unreadable ? !refused && ++unreadable <= most_unreadable
                                                       : problem.kind != ProblemKind::hidden_unreadable) {
      context.note(fmt::format("{}: warning: {}", printable(where), what));
    }
  }
  if (unreadable > most_unreadable)
    context.note(fmt::format("... and {} like that", amount(unreadable - most_unreadable, "more", "more")));
}

std::string refusal_message(const ImportReport& report) {
  std::string message = fmt::format("{} cannot be used, so nothing was written",
                                    amount(report.count(ProblemKind::refused), "translation"));
  if (!report.sufficient_encodings.empty()) {
    message +=
        fmt::format("; --encoding {} would hold every character", encoding_labels(report.sufficient_encodings, "or"));
  }
  return message;
}

std::string import_summary(const ImportReport& report, const Document& document) {
  std::string text =
      fmt::format("{} of {} translated, written as {}", with_separators(static_cast<std::int64_t>(report.translated)),
                  amount(report.strings, "string"), encodings_of(document));
  const auto add = [&](std::size_t count, std::string_view singular, std::string_view plural, std::string_view rest) {
    if (count > 0) text += fmt::format("\n{} {}", amount(count, singular, plural), rest);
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

cli::ExitCode run_strings_import(const ImportArguments& arguments, cli::Context& context) {
  if (arguments.path == "-" && arguments.po_path == "-") throw cli::UsageError("only one input can be standard input");
  const InputFile input = open_document(arguments.path);
  const InputFile po_input = open_input(arguments.po_path);
  cli::refuse_to_overwrite(arguments.output, {&po_input.path, 1});
  cli::refuse_to_overwrite_container(arguments.output, arguments.path);

  Document document = load_document(input);
  const ImportReport report =
      import_strings(document, load_translations(po_input, context), {context.encoding(), arguments.use_fuzzy});
  show_import_problems(report, po_input.path, context);
  if (report.count(ProblemKind::refused) > 0) throw Error(refusal_message(report));

  const auto* map = std::get_if<Map>(&document.content);
  cli::write_output(context, arguments.output,
                    map != nullptr ? write_map(*map) : write_campaign(std::get<Campaign>(document.content)));
  context.note(import_summary(report, document));
  const bool complete = report.count(ProblemKind::unmatched) + report.count(ProblemKind::unreadable) == 0;
  return complete ? cli::ExitCode::clean : cli::ExitCode::findings;
}

void add_strings_export(cli::Command& parent) {
  cli::Command& verb = parent.verb("export", "Write the text of a map or a campaign as a gettext PO file");
  auto& arguments = verb.keep<ExportArguments>();
  verb.describe("Each string has its place as its context. ERM scripts are left out.");
  verb.positional("FILE", arguments.path, "A map or a campaign");
  cli::add_output_option(verb, arguments.output);
  verb.option("--language", "CODE", arguments.language, "The language to translate into, such as ru, pl or zh_CN");
  verb.flag("--editor-names", arguments.options.editor_names, "Also the names of events, rumors and scripts");
  verb.flag("-f,--force", arguments.force, "Replace a file that holds translations");
  verb.example("h3m strings export isles.h3m --language pl -o pl.po", "Start a Polish translation");
  verb.action([&arguments](cli::Context& context) { return run_strings_export(arguments, context); });
}

void add_strings_import(cli::Command& parent) {
  cli::Command& verb = parent.verb("import", "Put the translations of a PO file into a map or a campaign");
  auto& arguments = verb.keep<ImportArguments>();
  verb.describe(
      "Only text changes. Here --encoding is the encoding to write; by default it is the code page of the PO file's "
      "language, or else the map's own. If it has neither a character of a translation nor an equivalent, nothing is "
      "written. The exit "
      "code is 1 if an entry matches nothing, or an untranslated string becomes unreadable.");
  verb.positional("FILE", arguments.path, "The map or campaign that was exported, or a later version of it");
  verb.positional("PO", arguments.po_path, "The translations");
  verb.option("-o,--output", "FILE", arguments.output, "The translated file; it may be FILE itself").required();
  verb.flag("--use-fuzzy", arguments.use_fuzzy, "Also take translations that are marked as needing work");
  verb.example("h3m strings import isles.h3m pl.po -o isles-pl.h3m", "Make the Polish map");
  verb.example("h3m strings import saga.h3c ru.po --encoding windows-1251 -o saga-ru.h3c", "Choose the encoding");
  verb.action([&arguments](cli::Context& context) { return run_strings_import(arguments, context); });
}

}  // namespace

void add_strings(cli::Command& parent) {
  cli::Command& verb = parent.verb("strings", "Translate a map or a campaign through gettext PO files");
  add_strings_export(verb);
  add_strings_import(verb);
  verb.example("h3m strings export isles.h3m -o pl.po", "Take the text out, for Poedit or Weblate");
  verb.example("h3m strings import isles.h3m pl.po -o isles-pl.h3m", "Put the translation in");
}

}  // namespace h3m::verbs
