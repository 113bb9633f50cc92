#include "h3m/translation/import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "h3m/error.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/translation/detail/language.hpp"
#include "h3m/translation/detail/matching.hpp"

namespace h3m {
namespace {

using detail::StringGroup;
using detail::StringPlace;

/// The bytes for a text, if they read back as that text. A converter may put a look-alike in place of a character.
std::optional<std::string> encode_faithfully(std::string_view text, Encoding encoding) {
  try {
    std::string bytes = encode(text, encoding);
    if (decode(bytes, encoding) == text) return bytes;
  } catch (const Error&) {
    return std::nullopt;
  }
  return std::nullopt;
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
    if (!seen.insert(character.code).second || encode_faithfully(spelling, encoding)) continue;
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
        language_encoding_(encoding_for_language(file.language)),
        groups_(detail::string_groups(document)) {
    detail::adopt_exported_encodings(groups_, file);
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
        plan_translation(place, text->second, target);
      } else if (target != group.decoder.encoding() && !is_ascii(place.bytes())) {
        plan_conversion(place, group.decoder.encoding_of(place.bytes()), target);
      }
    }
  }

  void plan_translation(const StringPlace& place, const std::string& text, Encoding target) {
    if (is_erm_script(text)) {
      add_problem(ImportProblem::Kind::refused, place, "text that starts with ZVSE would run as an ERM script");
    } else if (std::optional<std::string> bytes = encode_faithfully(text, target)) {
      changes_.emplace_back(&place, std::move(*bytes));
    } else {
      add_problem(ImportProblem::Kind::refused, place, missing_characters(text, target));
      if (report_.sufficient_encodings.empty()) suggest_encodings();
    }
  }

  void plan_conversion(const StringPlace& place, Encoding from, Encoding target) {
    const std::string text = decode(place.bytes(), from);
    const bool is_sound = text.find("\uFFFD") == std::string::npos;
    std::optional<std::string> bytes = is_sound ? encode_faithfully(text, target) : std::nullopt;
    if (from == target || bytes == place.bytes()) return;
    if (bytes && place.use != Use::code) {
      changes_.emplace_back(&place, std::move(*bytes));
      return;
    }
    std::string cause = "it is not valid there";
    if (is_sound) cause = missing_characters(text, target);
    if (place.use == Use::code) cause = "it is code, which is never changed";
    add_problem(place.use == Use::prose ? ImportProblem::Kind::unreadable : ImportProblem::Kind::hidden_unreadable,
                place, fmt::format("not translated, and stays in {}: {}", label(from), cause));
  }

  void add_problem(ImportProblem::Kind kind, const StringPlace& place, std::string message) {
    const PoEntry* entry = entry_of(place);
    report_.problems.push_back({kind, entry != nullptr ? entry->line : 0, place.context, std::move(message)});
  }

  void suggest_encodings() {
    for (const Encoding encoding : all_encodings()) {
      const auto fits = [&](const auto& text) { return encode_faithfully(text.second, encoding).has_value(); };
      if (std::all_of(new_texts_.begin(), new_texts_.end(), fits)) report_.sufficient_encodings.push_back(encoding);
    }
  }

  ImportOptions options_;
  std::optional<Encoding> language_encoding_;
  std::vector<StringGroup> groups_;
  std::unordered_map<const StringPlace*, const PoEntry*> entry_of_;
  std::unordered_map<const StringPlace*, std::string> new_texts_;
  std::vector<std::pair<const StringPlace*, std::string>> changes_;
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
