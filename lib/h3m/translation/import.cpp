#include "h3m/translation/import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "h3m/names/detail/editor_limits.hpp"
#include "h3m/text/detail/equivalents.hpp"
#include "h3m/text/detail/markup.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/translation/detail/language_encoding.hpp"
#include "h3m/translation/detail/matching.hpp"

namespace h3m {
namespace {

using detail::StringGroup;
using detail::StringPlace;

bool has_kana_han_or_hangul(std::string_view text) {
  for (Utf8Character character; !text.empty(); text.remove_prefix(character.size)) {
    character = first_character(text);
    if (character.code >= 0x3040 && character.code <= 0xD7AF) return true;
  }
  return false;
}

/// `windows-1252 has no "ż" (U+017C) or "ł" (U+0142)`, with each character once.
std::string missing_characters(std::string_view text, Encoding encoding) {
  constexpr std::size_t most_named = 8;
  std::set<char32_t> seen;
  std::vector<std::string> names;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    const std::string_view spelling = text.substr(0, character.size);
    text.remove_prefix(character.size);
    if (!seen.insert(character.code).second || encode_exactly(spelling, encoding)) continue;
    names.push_back(fmt::format("\"{}\" (U+{:04X})", printable(spelling), static_cast<std::uint32_t>(character.code)));
  }
  if (const std::size_t count = names.size(); count > most_named + 1) {
    names.resize(most_named);
    names.push_back(fmt::format("{} other characters", count - most_named));
  }
  return fmt::format("{} has no {}", label(encoding), listed(names, "or"));
}

/// Works out every change before it makes any.
class Importer {
 public:
  Importer(const Document& document, const PoFile& file, const ImportOptions& options)
      : options_(options),
        language_encoding_(encoding_for_translations(file)),
        groups_(detail::string_groups(document)) {
    detail::use_encodings_of_export(groups_, file);
    detail::EntryMatches matches = detail::match_entries(groups_, file);
    entry_of_ = std::move(matches.entry_of);
    report_.moved = matches.moved;
    report_.problems = std::move(matches.unmatched);
    for (const StringGroup& group : groups_) {
      for (const StringPlace& place : group.places) choose_text(place, group.decoder);
    }
    for (const StringGroup& group : groups_) plan(group);
  }

  /// `document` must be the one given to the constructor, into which the places point.
  ImportReport apply_to(Document& document) {
    if (report_.count(ImportProblem::Kind::refused) > 0) return std::move(report_);
    for (std::size_t i = 0; i < groups_.size(); ++i) {
      const Encoding target = target_of(groups_[i]);
      TextDecoder& decoder = i == 0 ? document.text : document.map_texts.at(i - 1);
      decoder = target == groups_[i].decoder.encoding() ? groups_[i].decoder : TextDecoder(target);
    }
    for (const auto& [place, bytes] : changes_) {
      for (const Text* copy : place->copies) const_cast<Text&>(*copy) = bytes;
    }
    return std::move(report_);
  }

 private:
  [[nodiscard]] const PoEntry* entry_of(const StringPlace& place) const {
    const auto found = entry_of_.find(&place);
    return found == entry_of_.end() ? nullptr : found->second;
  }

  /// A "translation" that repeats the string is no new text, so the string keeps even bytes that mean nothing.
  void choose_text(const StringPlace& place, const TextDecoder& decoder) {
    const PoEntry* entry = entry_of(place);
    if (place.use == Use::prose || entry != nullptr) ++report_.strings;
    if (entry == nullptr || entry->translation.empty()) return;
    if (entry->fuzzy && !options_.use_fuzzy) {
      ++report_.fuzzy;
      return;
    }
    ++report_.translated;
    const std::string current = detail::text_for_translator(place.bytes(), decoder);
    if (detail::comparable_text(entry->translation) == detail::comparable_text(current)) return;
    new_texts_[&place] = detail::with_controls_restored(entry->translation);
  }

  /// ASCII fits the map as it is. Only the HD Edition reads UTF-8, and it does so in every language.
  [[nodiscard]] Encoding target_of(const StringGroup& group) const {
    const Encoding own = group.decoder.encoding();
    if (options_.encoding) return *options_.encoding;
    const bool only_ascii =
        std::all_of(new_texts_.begin(), new_texts_.end(), [](const auto& text) { return is_ascii(text.second); });
    return only_ascii || own == Encoding::utf_8 ? own : language_encoding_.value_or(own);
  }

  void plan(const StringGroup& group) {
    const Encoding target = target_of(group);
    for (const StringPlace& place : group.places) {
      if (const auto text = new_texts_.find(&place); text != new_texts_.end()) {
        plan_translation(place, group.decoder, text->second, target);
      } else if (target != group.decoder.encoding() && !is_ascii(place.bytes())) {
        plan_conversion(place, group.decoder.encoding_of(place.bytes()), target);
      }
    }
  }

  void plan_translation(const StringPlace& place, const TextDecoder& decoder, const std::string& typed,
                        Encoding target) {
    const std::string text = with_equivalents(typed, target);
    check_markup(place, decoder(place.bytes()), text);
    if (is_erm_script(text)) {
      add_problem(ImportProblem::Kind::refused, place, "text that starts with ZVSE would run as an ERM script");
    } else if (std::optional<std::string> bytes = encode_exactly(text, target)) {
      add_change(place, std::move(*bytes), text != typed);
    } else {
      add_problem(ImportProblem::Kind::refused, place, missing_characters(text, target));
      if (!has_suggested_) suggest_encodings();
    }
  }

  void plan_conversion(const StringPlace& place, Encoding from, Encoding target) {
    const std::string original = decode(place.bytes(), from);
    const std::string text = with_equivalents(original, target);
    const bool is_valid = text.find("\uFFFD") == std::string::npos;
    std::optional<std::string> bytes = is_valid ? encode_exactly(text, target) : std::nullopt;
    if (from == target || bytes == place.bytes()) return;
    const bool is_code = place.use == Use::code || is_erm_script(text);
    if (bytes && !is_code) {
      add_change(place, std::move(*bytes), text != original);
      return;
    }
    std::string cause = "it is not valid there";
    if (is_valid) cause = missing_characters(text, target);
    if (is_code) cause = "it is code, which is never changed";
    add_problem(place.use == Use::prose ? ImportProblem::Kind::unreadable : ImportProblem::Kind::hidden_unreadable,
                place, fmt::format("not translated, and stays in {}: {}", label(from), cause));
  }

  /// Here and in `add_change`, a fault that the original has too is left to h3mlint.
  void check_markup(const StringPlace& place, std::string_view original, std::string_view translation) {
    if (place.use != Use::prose) return;
    const bool is_map_name = place.editor_limit == editor_limits::map_name;
    const std::string_view problem = markup_problem(translation, is_map_name);
    if (problem.empty() || problem == markup_problem(original, is_map_name)) return;
    add_problem(ImportProblem::Kind::broken_markup, place, fmt::format("the translation has {}", problem));
  }

  void add_change(const StringPlace& place, std::string bytes, bool has_equivalents) {
    if (place.editor_limit != 0 && bytes.size() > std::max(place.editor_limit, place.bytes().size())) {
      add_problem(ImportProblem::Kind::too_long, place,
                  fmt::format("the new text is too long: it has {} bytes, and the editor keeps only {}", bytes.size(),
                              place.editor_limit));
    }
    if (has_equivalents) ++report_.with_equivalents;
    changes_.emplace_back(&place, std::move(bytes));
  }

  void add_problem(ImportProblem::Kind kind, const StringPlace& place, std::string message) {
    const PoEntry* entry = entry_of(place);
    report_.problems.push_back({kind, entry != nullptr ? entry->line : 0, place.context, std::move(message)});
  }

  void suggest_encodings() {
    has_suggested_ = true;
    const bool is_asian_text = std::any_of(new_texts_.begin(), new_texts_.end(),
                                           [](const auto& text) { return has_kana_han_or_hangul(text.second); });
    for (const Encoding encoding : all_encodings()) {
      if (encoding == Encoding::utf_8 || is_east_asian(encoding) != is_asian_text) continue;
      const auto fits = [&](const auto& text) {
        return encode_exactly(with_equivalents(text.second, encoding), encoding).has_value();
      };
      if (std::all_of(new_texts_.begin(), new_texts_.end(), fits)) report_.sufficient_encodings.push_back(encoding);
    }
  }

  ImportOptions options_;
  std::optional<Encoding> language_encoding_;
  std::vector<StringGroup> groups_;
  std::unordered_map<const StringPlace*, const PoEntry*> entry_of_;
  std::unordered_map<const StringPlace*, std::string> new_texts_;
  std::vector<std::pair<const StringPlace*, std::string>> changes_;
  bool has_suggested_ = false;
  ImportReport report_;
};

}  // namespace

std::size_t ImportReport::count(ImportProblem::Kind kind) const {
  return static_cast<std::size_t>(std::count_if(problems.begin(), problems.end(),
                                                [&](const ImportProblem& problem) { return problem.kind == kind; }));
}

ImportReport import_strings(Document& document, const PoFile& file, const ImportOptions& options) {
  return Importer(document, file, options).apply_to(document);
}

}  // namespace h3m
