#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <set>
#include <utility>

#include "h3m/source/paths.hpp"
#include "h3m/strings/check_report.hpp"
#include "h3m/strings/messages.hpp"
#include "h3m/strings/other_versions.hpp"
#include "h3m/strings/translation_files.hpp"
#include "h3m/strings/verbs.hpp"
#include "h3m/translation/detail/vcmi/keys.hpp"
#include "h3m/translation/detail/vcmi/stale_keys.hpp"

namespace h3m::verbs {
namespace {

struct CheckArguments {
  std::vector<std::string> paths;
  std::string with;
  std::string old;
  std::string language;
  std::string name;
  std::filesystem::path output;
  CheckReportOptions report;
  std::optional<lint::Severity> fail_on = lint::Severity::warning;
  int min_translated = 0;
  bool all_maps = false;
  bool use_fuzzy = false;
};

/// Which keys of a file for VCMI have found their map, and which maps have found no key.
struct KeyUse {
  std::set<std::string> names;
  std::vector<detail::KeylessDocument> keyless;
};

class TranslationChecker {
 public:
  TranslationChecker(const CheckArguments& arguments, cli::Context& context, CheckReport& report)
      : arguments_(arguments),
        context_(context),
        report_(report),
        import_options_{context.encoding(), arguments.use_fuzzy},
        is_for_many_(is_collection(arguments.paths, {})),
        translations_(arguments.with, context.encoding()),
        old_versions_(arguments.paths, arguments.old, context.jobs()) {
    if (is_for_many_ && !arguments.name.empty()) throw cli::UsageError("--name is for one map, not for a collection");
  }

  cli::ExitCode run() {
    cli::ExitCode code = cli::ExitCode::clean;
    if (is_for_many_) {
      Collection collection(arguments_.paths, context_);
      collection.on_failure = [&](const std::string& path, const std::string& message) {
        report_.add_unreadable(path, message);
        has_failures_ = true;
      };
      code = collection.for_each([&](const InputFile& input, const MemberName& name) -> Continuation {
        return [this, result = check(input, name)] { take(result); };
      });
    } else {
      const InputFile input = open_document(arguments_.paths.front());
      take(check(input, name_of_named_file(input.path)));
    }
    if (code != cli::ExitCode::failure) report_what_is_unused();
    if (has_stale_keys_ && arguments_.old.empty())
      context_.note("to find the new keys, give the earlier version of the maps with --old");
    return code;
  }

 private:
  using Kind = detail::TranslationProblem::Kind;

  struct Result {
    CheckedFile file;
    std::shared_ptr<const TranslationFile> translation;
    KeyUse use;
    VcmiIdentity identity;
  };

  /// For any thread.
  [[nodiscard]] Result check(const InputFile& input, const MemberName& name) const {
    Result result{.file = {.path = input.path}, .translation = translations_.file_for(input, name)};
    Document document = load_document(input);
    if (result.translation && result.translation->vcmi() != nullptr) {
      check_keys(std::move(document), input, result);
      return result;
    }
    PoFile po = result.translation ? std::get<PoFile>(result.translation->content) : PoFile();
    if (!arguments_.language.empty()) po.language = arguments_.language;
    detail::TranslationCheck& check = result.file.check = detail::check_po(std::move(document), po, import_options_);
    const auto stale = std::ranges::count(check.problems, Kind::stale, &detail::TranslationProblem::kind);
    const bool is_shared = is_for_many_ && translations_.only_file();
    if (result.translation && (!is_shared || is_meant_for_map(po, static_cast<std::size_t>(stale)))) {
      result.file.translation = result.translation->path;
    } else {
      check = {.strings = check.strings};
    }
    return result;
  }

  void check_keys(Document document, const InputFile& input, Result& result) const {
    const std::string name = name_for_vcmi(input, arguments_.name);
    detail::KeylessDocument keyless{input.path, name};
    for (const auto& [key, text] : detail::export_vcmi(document, name).texts) keyless.keys.insert(key);
    const VcmiIdentity identity(document, name);

    detail::VcmiCheckOptions options{name, arguments_.language, import_options_};
    std::optional<Document> old_document;
    std::optional<detail::OldVersion> old;
    if (const diff::detail::Counterpart* other = old_versions_.of(input); other != nullptr && other->is_certain) {
      old_document = load_document(other->file);
      options.old = &old.emplace(detail::OldVersion{*old_document, detail::vcmi_name(other->file)});
    }
    detail::VcmiCheck checked = detail::check_vcmi(std::move(document), *result.translation->vcmi(), options);
    result.file.check = std::move(checked.check);
    result.file.is_only_for_vcmi = arguments_.language.empty() && !import_options_.encoding;
    if (checked.name_in_file.empty()) {
      result.file.check.problems.clear();
      result.use.keyless.push_back(std::move(keyless));
    } else {
      result.file.translation = result.translation->path;
      result.use.names.emplace(detail::vcmi_file_name(checked.name_in_file));
      result.identity = identity;
    }
  }

  void take(Result result) {
    detail::TranslationCheck& check = result.file.check;
    if (const std::string clash = identities_.add(result.identity); !clash.empty())
      check.problems.insert(check.problems.begin(), {.kind = Kind::same_name, .message = clash});
    if (std::cmp_less(translated_percent(check.translated, check.strings), arguments_.min_translated)) {
      check.problems.push_back(
          {.kind = Kind::too_few, .message = fmt::format("less than {}% is translated", arguments_.min_translated)});
    }
    report_.add(result.file);
    has_stale_keys_ =
        has_stale_keys_ || (result.translation && result.translation->vcmi() != nullptr &&
                            std::ranges::count(check.problems, Kind::stale, &detail::TranslationProblem::kind) > 0);
    if (result.translation && (!result.file.translation.empty() || !translations_.only_file()))
      used_files_.insert(result.translation->path);
    if (translations_.only_file()) {
      key_use_.names.merge(result.use.names);
      for (detail::KeylessDocument& document : result.use.keyless) key_use_.keyless.push_back(std::move(document));
    } else if (result.translation && result.translation->vcmi() != nullptr) {
      report_unused_keys(*result.translation, result.use);
    }
  }

  /// Without --all-maps, what is left over may be for maps that were not given. If nothing was used, it is a mistake.
  [[nodiscard]] lint::Severity severity_of_unused(bool some_are_used) const {
    return (arguments_.all_maps || !some_are_used) && !has_failures_ ? lint::Severity::error : lint::Severity::note;
  }

  void report_unused_keys(const TranslationFile& file, const KeyUse& use) {
    const detail::UnusedKeys unused = detail::find_unused_keys(*file.vcmi(), use.names, use.keyless);
    for (const detail::TranslationProblem& problem : unused.renamed)
      report_.add(file.path, problem, lint::Severity::error);
    const lint::Severity severity = severity_of_unused(!use.names.empty() || !unused.renamed.empty());
    if (file.vcmi()->entries.empty()) {
      report_.add(file.path, {.kind = Kind::unused, .message = R"(no key begins with "map." or "campaign.")"},
                  severity);
    } else if (!unused.names.empty()) {
      report_.add(file.path,
                  {.kind = Kind::unused,
                   .message = fmt::format("the keys for {} match none of the given maps",
                                          first_few(unused.names, arguments_.report.verbose))},
                  severity);
    }
  }

  void report_what_is_unused() {
    const auto report_file = [&](const std::string& path, lint::Severity severity) {
      report_.add(path, {.kind = Kind::unused, .message = "it is for none of the given maps"}, severity);
    };
    if (const auto& file = translations_.only_file()) {
      if (file->vcmi() != nullptr) report_unused_keys(*file, key_use_);
      if (file->vcmi() == nullptr && used_files_.empty()) report_file(file->path, severity_of_unused(false));
      return;
    }
    if (used_files_.empty()) return report_file(arguments_.with, severity_of_unused(false));
    // Maps that are named one by one are only a part of their collection.
    const bool is_whole = arguments_.paths.size() == 1 && is_for_many_;
    if ((!is_whole && !arguments_.all_maps) || has_failures_) return;
    for (const std::string& path : translations_.paths_in_folder()) {
      if (!used_files_.contains(path))
        report_file(path, arguments_.all_maps ? lint::Severity::error : lint::Severity::warning);
    }
  }

  const CheckArguments& arguments_;
  cli::Context& context_;
  CheckReport& report_;
  ImportOptions import_options_;
  bool is_for_many_;
  TranslationFiles translations_;
  OtherVersions old_versions_;
  VcmiIdentities identities_;
  KeyUse key_use_;
  std::set<std::string> used_files_;
  bool has_failures_ = false;
  bool has_stale_keys_ = false;
};

cli::ExitCode run_strings_check(const CheckArguments& arguments, cli::Context& context) {
  if (std::ranges::count(arguments.paths, "-") + (arguments.with == "-" ? 1 : 0) + (arguments.old == "-" ? 1 : 0) > 1)
    throw cli::UsageError("only one input can be standard input");
  if (is_translation_name(to_utf8(arguments.output)) && arguments.report.format == CheckFormat::text)
    throw cli::UsageError("-o takes the file for the report, not a translation");
  cli::refuse_to_overwrite(arguments.output, {&arguments.with, 1});
  cli::Output output(context, arguments.output);
  CheckReport report(output, arguments.report);
  const cli::ExitCode code = TranslationChecker(arguments, context, report).run();
  output.commit();
  if (code != cli::ExitCode::failure) context.note(report.summary());
  const bool fails = arguments.fail_on && report.count_from(*arguments.fail_on) > 0;
  return cli::worse(code, fails ? cli::ExitCode::findings : cli::ExitCode::clean);
}

}  // namespace

void add_strings_check(cli::Command& parent) {
  cli::Command& verb = parent.verb("check", "Say how much of each map is translated, and what is wrong with it");
  auto& arguments = verb.keep<CheckArguments>();
  verb.describe(
      "It finds entries that match nothing, broken markup, and texts that are too long or cannot be encoded. Here "
      "--encoding is the encoding that an import would write. VCMI has no limit of length and no code page, so for "
      "JSON those two are only notes, unless --language or --encoding is given.");
  verb.paths(arguments.paths);
  verb.option("--with", "FILE|DIR", arguments.with, "A PO or JSON file, or a folder with one for each map").required();
  verb.option("--old", "PATH", arguments.old, "The maps for which the JSON was written, to find the new keys");
  verb.option("--language", "CODE", arguments.language, "The language of the translation, such as ru, pl or zh_CN");
  verb.option("--name", "NAME", arguments.name, "The file name that the map has in VCMI, if it is another");
  verb.flag("--use-fuzzy", arguments.use_fuzzy, "Also count and check translations that are marked as needing work");
  verb.flag("--all-maps", arguments.all_maps, "The paths have all maps, so a translation for any other is an error");
  verb.number("--min-translated", arguments.min_translated, 0, 100, "Each map must have this share, in percent");
  using lint::Severity;
  verb.choice<std::optional<Severity>>(
      "--fail-on", arguments.fail_on,
      {{"error", Severity::error}, {"warning", Severity::warning}, {"note", Severity::note}, {"never", std::nullopt}},
      "Exit with 1 on a problem of this severity or worse");
  verb.choice<CheckFormat>("--format", arguments.report.format,
                           {{"text", CheckFormat::text}, {"jsonl", CheckFormat::jsonl}}, "The form of the report");
  verb.flag("-v,--verbose", arguments.report.verbose, "Shorten no list");
  cli::add_output_option(verb, arguments.output);
  verb.example("h3m strings check maps/ --with pl/", "A folder of PO files");
  verb.example("h3m strings check maps/ --with polish.json --old last-release/", "Find the new keys after a change");
  verb.action([&arguments](cli::Context& context) { return run_strings_check(arguments, context); });
}

}  // namespace h3m::verbs
