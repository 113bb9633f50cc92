#include "h3m/translation/detail/vcmi/conversion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>

#include "h3m/translation/detail/matching.hpp"
#include "h3m/translation/detail/string_places.hpp"
#include "h3m/translation/detail/vcmi/keys.hpp"

namespace h3m::detail {
namespace {

using KeyedEntry = decltype(VcmiFile::entries)::value_type;

/// `text_of` gives nothing for a text that is to be left out.
VcmiExport export_texts(const Document& document, std::string_view name,
                        const std::function<std::string(const VcmiString&)>& text_of) {
  const std::vector<VcmiString> strings = vcmi_strings(document, name);
  const auto shown = last_of_each_key(strings);
  VcmiExport result;
  for (const VcmiString& string : strings) {
    const VcmiString& last = *shown.at(string.key);
    if (*last.bytes != *string.bytes) ++result.hidden;
    if (&last != &string || is_erm_script(*string.bytes)) continue;
    ++result.keys;
    std::string text = text_of(string);
    if (text.empty()) continue;
    result.texts[string.key] = std::move(text);
    if (uncertain_hero_in(string.key)) ++result.uncertain_keys;
  }
  return result;
}

class VcmiImporter {
 public:
  VcmiImporter(const Document& document, std::string_view name, const VcmiFile& file)
      : strings_(vcmi_strings(document, name)),
        shown_(last_of_each_key(strings_)),
        entries_(vcmi_entries_for(document, name, file)),
        groups_(string_groups(document)) {
    result_.file.map_encoding = file.code_page;
    for (const auto& [key, string] : shown_) note_hero(key, heroes_of_map_);
    for (const KeyedEntry* entry : entries_) note_hero(entry->first, heroes_of_file_);
  }

  VcmiImport run() && {
    for (const KeyedEntry* entry : entries_) take_entry(*entry);
    for (const auto& [key, string] : shown_) count(*string);
    // Where texts share a key, the translation is that of the last, and of any that is equal to it.
    for (const VcmiString& string : strings_) {
      const auto found = entry_of_key_.find(string.key);
      if (found != entry_of_key_.end() && *string.bytes == *shown_.at(string.key)->bytes)
        entry_of_text_[string.bytes] = found->second;
    }
    for (const StringGroup& group : groups_) {
      for (const StringPlace& place : group.places) {
        if (place.use == Use::prose) add_po_entry(place, group.decoder);
      }
    }
    std::ranges::stable_sort(result_.problems, {}, &TranslationProblem::line);
    return std::move(result_);
  }

 private:
  using Kind = TranslationProblem::Kind;

  /// The uncertain numbers of heroes, for each map of the document.
  using HeroNumbers = std::map<std::string_view, std::set<std::string_view>>;

  static std::string_view map_part(std::string_view key) { return key.substr(0, key.find('.', key.find('.') + 1)); }

  static void note_hero(std::string_view key, HeroNumbers& numbers) {
    if (const auto number = uncertain_hero_in(key)) numbers[map_part(key)].insert(*number);
  }

  static bool repeats(std::string_view text, const Text& bytes, const TextDecoder& decoder) {
    return comparable_text(without_unwritable_controls(std::string(text))) ==
           comparable_text(without_unwritable_controls(decoder(bytes)));
  }

  /// If the map has one hero whose number VCMI chooses, and the file one number that the map lacks, they are the same.
  std::string with_number_of_map(const std::string& key) {
    const std::optional<std::string_view> number = uncertain_hero_in(key);
    if (!number) return key;
    const std::set<std::string_view>& in_map = heroes_of_map_[map_part(key)];
    const auto is_new = [&](std::string_view other) { return !in_map.contains(other); };
    if (in_map.size() != 1 || std::ranges::count_if(heroes_of_file_[map_part(key)], is_new) != 1) return key;
    return std::string(key).replace(static_cast<std::size_t>(number->data() - key.data()), number->size(),
                                    *in_map.begin());
  }

  void take_entry(const KeyedEntry& keyed) {
    const std::string& key = keyed.first;
    const VcmiEntry& entry = keyed.second;
    const auto add_problem = [&](Kind kind, std::string message) {
      result_.problems.push_back({kind, entry.line, key, std::move(message)});
    };
    if (entry.replaced_line != 0) {
      add_problem(Kind::duplicate,
                  fmt::format("line {} has this key too, with another text, which is not used", entry.replaced_line));
    }
    if (entry.has_unicode_escape) add_problem(Kind::escape, "VCMI does not understand \\u; type the character itself");
    if (!entry.is_text) {
      add_problem(Kind::not_text, "the value must be a text in quotes");
    } else if (const auto found = shown_.find(with_number_of_map(key)); found != shown_.end()) {
      if (!entry.text.empty()) entry_of_key_[found->first] = &keyed;
    } else if (uncertain_hero_in(key) && !heroes_of_map_[map_part(key)].empty()) {
      add_problem(Kind::unknown_hero, "only VCMI knows which hero has this number");
    } else if (!entry.text.empty()) {
      add_problem(Kind::stale, "matches nothing: the map has no text with this key");
    }
  }

  void count(const VcmiString& string) {
    if (is_blank(*string.bytes) || is_erm_script(*string.bytes)) return;
    ++result_.keys;
    const auto found = entry_of_key_.find(string.key);
    if (found == entry_of_key_.end()) return;
    ++result_.translated;
    if (repeats(found->second->second.text, *string.bytes, *string.decoder)) ++result_.unchanged;
  }

  /// Each copy of a hero's name has a key of its own. The first that is translated serves all.
  void add_po_entry(const StringPlace& place, const TextDecoder& decoder) {
    const KeyedEntry* chosen = nullptr;
    const auto is_new_text = [&](const KeyedEntry* entry) {
      return !repeats(entry->second.text, place.bytes(), decoder);
    };
    for (const Text* copy : place.copies) {
      const auto found = entry_of_text_.find(copy);
      if (found != entry_of_text_.end() && (chosen == nullptr || !is_new_text(chosen))) chosen = found->second;
    }
    if (chosen == nullptr) return;
    const std::string source = text_for_translator(place.bytes(), decoder);
    result_.key_of[place.context] = chosen->first;
    result_.file.entries.push_back(
        {.context = place.context,
         .source = source,
         .translation =
             is_new_text(chosen) ? text_for_translator(chosen->second.text, TextDecoder(Encoding::utf_8)) : source,
         .line = chosen->second.line});
  }

  std::vector<VcmiString> strings_;
  std::map<std::string_view, const VcmiString*> shown_;
  std::vector<const KeyedEntry*> entries_;
  std::vector<StringGroup> groups_;
  HeroNumbers heroes_of_map_;
  HeroNumbers heroes_of_file_;
  std::unordered_map<std::string_view, const KeyedEntry*> entry_of_key_;
  std::unordered_map<const Text*, const KeyedEntry*> entry_of_text_;
  VcmiImport result_;
};

}  // namespace

VcmiExport export_vcmi(const Document& document, std::string_view name) {
  return export_texts(document, name, [](const VcmiString& string) { return (*string.decoder)(*string.bytes); });
}

VcmiExport export_vcmi(const Document& document, std::string_view name, const PoFile& translation, bool use_fuzzy) {
  std::vector<StringGroup> groups = string_groups(document);
  use_encodings_of_export(groups, translation);
  const EntryMatches matches = match_entries(groups, translation);
  const auto places = places_by_copy(groups);
  return export_texts(document, name, [&](const VcmiString& string) -> std::string {
    const auto place = places.find(string.bytes);
    const auto found = place != places.end() ? matches.entry_of.find(place->second) : matches.entry_of.end();
    if (found == matches.entry_of.end() || (found->second->fuzzy && !use_fuzzy)) return {};
    return with_controls_restored(found->second->translation);
  });
}

std::vector<const KeyedEntry*> vcmi_entries_for(const Document& document, std::string_view name, const VcmiFile& file) {
  std::vector<const KeyedEntry*> entries;
  for (const std::string& start : vcmi_key_starts(document, name)) {
    for (auto at = file.entries.lower_bound(start); at != file.entries.end() && at->first.starts_with(start); ++at)
      entries.push_back(&*at);
  }
  return entries;
}

VcmiImport import_vcmi(const Document& document, std::string_view name, const VcmiFile& file) {
  return VcmiImporter(document, name, file).run();
}

}  // namespace h3m::detail
