#include "h3m/translation/detail/filled_export.hpp"

#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "h3m/translation/detail/matching.hpp"
#include "h3m/translation/detail/translated_map.hpp"

namespace h3m::detail {

FilledExport export_with_translation(const Document& document, const PoFile& translation, ExportOptions options) {
  std::vector<StringGroup> groups = string_groups(document);
  use_encodings_of_export(groups, translation);
  EntryMatches matches = match_entries(groups, translation);
  std::unordered_map<std::string_view, const PoEntry*> by_context;
  for (const auto& [place, entry] : matches.entry_of) {
    if (entry->translation.empty()) continue;
    by_context[place->context] = entry;
    options.editor_names = options.editor_names || place->use == Use::label;
  }

  FilledExport result{export_strings(document, options), matches.unmatched.size(), std::move(matches.unmatched)};
  std::unordered_set<std::size_t> translated_lines;
  for (const PoEntry& entry : translation.entries) {
    if (!entry.translation.empty()) translated_lines.insert(entry.line);
  }
  std::erase_if(result.lost, [&](const ImportProblem& problem) { return !translated_lines.contains(problem.line); });
  result.file.language = translation.language;
  result.file.map_encoding = translation.map_encoding;
  for (PoEntry& entry : result.file.entries) {
    const auto found = by_context.find(entry.context);
    if (found == by_context.end()) continue;
    entry.translation = found->second->translation;
    entry.fuzzy = found->second->fuzzy;
    for (const std::string& note : found->second->notes) {
      if (entry.fuzzy && note.starts_with(doubt_note)) entry.notes.push_back(note);
    }
  }
  return result;
}

}  // namespace h3m::detail
