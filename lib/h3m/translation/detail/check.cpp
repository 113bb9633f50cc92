#include "h3m/translation/detail/check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "h3m/text/detail/wording.hpp"
#include "h3m/translation/detail/vcmi/conversion.hpp"
#include "h3m/translation/detail/vcmi/keys.hpp"
#include "h3m/translation/detail/vcmi/stale_keys.hpp"

namespace h3m::detail {
namespace {

void sort_by_line(std::vector<TranslationProblem>& problems) {
  std::ranges::stable_sort(problems, {}, [](const TranslationProblem& problem) {
    return problem.line != 0 ? problem.line : std::numeric_limits<std::size_t>::max();
  });
}

/// What the old version tells about a key takes the place of "matches nothing".
void add_moved_keys(std::vector<TranslationProblem> moved, std::string_view name,
                    std::vector<TranslationProblem>& problems) {
  std::erase_if(problems, [&](const TranslationProblem& problem) {
    return problem.kind == TranslationProblem::Kind::stale &&
           std::ranges::find(moved, problem.entry, &TranslationProblem::entry) != moved.end();
  });
  for (TranslationProblem& problem : moved) {
    if (!problem.suggestion.empty()) {
      problem.suggestion = with_vcmi_name(problem.suggestion, vcmi_file_name(name));
      problem.message += "; the new key is " + problem.suggestion;
    }
    problems.push_back(std::move(problem));
  }
}

}  // namespace

TranslationCheck check_po(Document document, const PoFile& file, const ImportOptions& options) {
  using Kind = TranslationProblem::Kind;
  ImportReport report = import_strings(document, file, options);
  TranslationCheck check{.strings = report.strings,
                         .translated = report.translated,
                         .fuzzy = report.fuzzy,
                         .sufficient_encodings = report.sufficient_encodings};
  for (const ImportProblem& problem : report.problems) {
    const auto add = [&](Kind kind) {
      check.problems.push_back({kind, problem.line, problem.context, problem.message});
    };
    if (problem.kind == ImportProblem::Kind::unmatched) add(Kind::stale);
    if (problem.kind == ImportProblem::Kind::refused) add(Kind::encoding);
    if (problem.kind == ImportProblem::Kind::too_long) add(Kind::too_long);
    if (problem.kind == ImportProblem::Kind::broken_markup) add(Kind::markup);
  }
  if (const std::size_t count = report.count(ImportProblem::Kind::unreadable); count > 0) {
    check.problems.push_back({.kind = Kind::unreadable,
                              .message = fmt::format("after an import, {} would be unreadable in the new encoding",
                                                     counted(count, "untranslated string"))});
  }
  sort_by_line(check.problems);
  return check;
}

VcmiCheck check_vcmi(Document document, const VcmiFile& file, const VcmiCheckOptions& options) {
  const auto has_keys = [&](std::string_view name) { return !vcmi_entries_for(document, name, file).empty(); };
  const bool is_renamed = !has_keys(options.name) && options.old != nullptr && has_keys(options.old->name);
  const std::string& name = is_renamed ? options.old->name : options.name;
  VcmiCheck result{.name_in_file = has_keys(name) ? name : ""};

  VcmiImport keyed = import_vcmi(document, name, file);
  if (options.old != nullptr && has_keys(name))
    add_moved_keys(find_moved_keys(document, options.old->document, name, file), options.name, keyed.problems);
  if (is_renamed) {
    keyed.problems.insert(keyed.problems.begin(),
                          renamed_keys(file, vcmi_file_name(name), document.path, vcmi_file_name(options.name)));
  }

  keyed.file.language = options.language;
  TranslationCheck& check = result.check = check_po(std::move(document), keyed.file, options.import);
  for (TranslationProblem& problem : check.problems) problem.entry = keyed.key_of[problem.entry];
  check.problems.insert(check.problems.begin(), keyed.problems.begin(), keyed.problems.end());
  sort_by_line(check.problems);
  check.strings = keyed.keys;
  check.translated = is_renamed ? 0 : keyed.translated;
  check.unchanged = is_renamed ? 0 : keyed.unchanged;
  return result;
}

}  // namespace h3m::detail
