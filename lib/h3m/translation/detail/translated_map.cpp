#include "h3m/translation/detail/translated_map.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <unordered_set>
#include <utility>

#include "h3m/text/detail/equivalents.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/translation/detail/language_encoding.hpp"
#include "h3m/translation/detail/matching.hpp"
#include "h3m/translation/detail/string_places.hpp"
#include "h3m/translation/detail/text_pairs.hpp"

namespace h3m::detail {
namespace {

/// The encoding of most of the text outside ASCII. The maps of a campaign need not agree.
std::optional<Encoding> main_encoding(const std::vector<StringGroup>& groups) {
  std::map<Encoding, std::size_t> sizes;
  for (const StringGroup& group : groups) {
    for (const StringPlace& place : group.places) {
      if (!is_ascii(place.bytes())) sizes[group.decoder.encoding()] += place.bytes().size();
    }
  }
  if (sizes.empty()) return std::nullopt;
  return std::ranges::max_element(sizes, {}, [](const auto& entry) { return entry.second; })->first;
}

/// Of the copies of a hero's name, a translator may have changed only one.
const PartnerText* translation_of(const StringPlace& place, std::string_view source, const TextPairs& pairs) {
  for (const Text* copy : place.copies) {
    const auto found = pairs.partners.find(copy);
    if (found == pairs.partners.end()) continue;
    const PartnerText& partner = found->second;
    if (*partner.bytes == *copy || is_erm_script(*partner.bytes)) continue;
    if (comparable_text(text_for_translator(*partner.bytes, *partner.decoder)) != comparable_text(source))
      return &partner;
  }
  return nullptr;
}

/// One such text would stop the import of all others.
std::string doubt_about_characters(std::string_view text, std::optional<Encoding> target) {
  if (text.find("\uFFFD") != std::string_view::npos) return "some of its bytes mean nothing in the map's encoding";
  if (!target || encode_exactly(with_equivalents(with_controls_restored(text), *target), *target)) return {};
  return fmt::format("it has characters that {} lacks", label(*target));
}

/// The strings that are too long to be the translation of another by chance.
std::unordered_set<std::string_view> sentences_in(const std::vector<StringGroup>& groups) {
  constexpr std::size_t longest_name = 20;
  std::unordered_set<std::string_view> sentences;
  for (const StringGroup& group : groups) {
    for (const StringPlace& place : group.places) {
      if (place.bytes().size() > longest_name) sentences.insert(place.bytes());
    }
  }
  return sentences;
}

std::vector<std::string> without_partner(const std::vector<StringGroup>& translated, const TextPairs& pairs) {
  std::unordered_set<const Text*> paired;
  for (const auto& [own, partner] : pairs.partners) {
    if (!is_blank(*own)) paired.insert(partner.bytes);
  }
  std::vector<std::string> contexts;
  for (const StringGroup& group : translated) {
    for (const StringPlace& place : group.places) {
      const bool is_paired = std::ranges::any_of(place.copies, [&](const Text* copy) { return paired.contains(copy); });
      if (place.use == Use::prose && !is_paired) contexts.push_back(place.context);
    }
  }
  return contexts;
}

}  // namespace

RecoveredTranslation recover_translation(const Document& original, const Document& translated,
                                         const ExportOptions& options, std::string language, std::string_view doubt) {
  const TextPairs pairs = pair_texts(original, translated);
  const std::vector<StringGroup> translated_groups = string_groups(translated);
  RecoveredTranslation result{
      .file = {.language = std::move(language), .map_encoding = main_encoding(translated_groups)},
      .left_over = without_partner(translated_groups, pairs),
      .are_unrelated = pairs.are_unrelated};
  const std::optional<Encoding> target = encoding_for_translations(result.file);
  const std::vector<StringGroup> groups = string_groups(original);
  const std::unordered_set<std::string_view> sentences = sentences_in(groups);
  for (const StringGroup& group : groups) {
    for (const StringPlace& place : group.places) {
      if (place.use != Use::prose && (place.use != Use::label || !options.editor_names)) continue;
      PoEntry entry{.context = place.context, .source = text_for_translator(place.bytes(), group.decoder)};
      const PartnerText* partner = translation_of(place, entry.source, pairs);
      if (partner == nullptr) continue;
      entry.translation = text_for_translator(*partner->bytes, *partner->decoder);
      std::string reason(doubt.empty() ? partner->doubt : doubt);
      if (reason.empty() && sentences.contains(*partner->bytes)) reason = "it is the original text of another string";
      if (reason.empty()) reason = doubt_about_characters(entry.translation, target);
      entry.fuzzy = !reason.empty();
      if (entry.fuzzy) entry.notes.push_back(std::string(doubt_note) + reason);
      result.file.entries.push_back(std::move(entry));
    }
  }
  return result;
}

}  // namespace h3m::detail
