#include "h3m/translation/detail/matching.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "h3m/text/detail/composition.hpp"
#include "h3m/text/detail/equivalents.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::detail {
namespace {

class EntryMatcher {
 public:
  explicit EntryMatcher(const std::vector<StringGroup>& groups) {
    for (const StringGroup& group : groups) {
      for (const StringPlace& place : group.places) {
        if (place.use == Use::code) continue;
        by_context_[place.context] = strings_.size();
        strings_.push_back({&place, comparable_text(text_for_translator(place.bytes(), group.decoder))});
      }
    }
  }

  EntryMatches match(const PoFile& file) {
    std::vector<const PoEntry*> not_in_place;
    for (const PoEntry& entry : file.entries) {
      if (!match_in_place(entry)) not_in_place.push_back(&entry);
    }
    for (const MapString& string : strings_) {
      if (string.place->use == Use::prose && !matches_.entry_of.contains(string.place)) {
        unmatched_by_text_[string.text].push_back(string.place);
      }
    }
    for (const PoEntry* entry : not_in_place) {
      if (match_by_text(*entry)) continue;
      matches_.unmatched.push_back(
          {ImportProblem::Kind::unmatched, entry->line, entry->context, why_unmatched(*entry)});
    }
    return std::move(matches_);
  }

 private:
  struct MapString {
    const StringPlace* place;
    std::string text;
  };

  [[nodiscard]] const MapString* at_context(const PoEntry& entry) const {
    const auto found = by_context_.find(entry.context);
    return found == by_context_.end() ? nullptr : &strings_[found->second];
  }

  /// A string that already reads as the translation counts, so that an import can be repeated. Any encoding counts,
  /// because the export may have detected another one for this string.
  static bool has_same_text(const PoEntry& entry, const MapString& string) {
    const std::string source = comparable_text(entry.source);
    if (string.text == source) return true;
    const std::span<const Encoding> encodings = all_encodings();
    return std::any_of(encodings.begin(), encodings.end(), [&](Encoding encoding) {
      const std::string text = comparable_text(text_for_translator(string.place->bytes(), TextDecoder(encoding)));
      return text == source || text == comparable_text(with_equivalents(entry.translation, encoding));
    });
  }

  bool match_in_place(const PoEntry& entry) {
    const MapString* string = at_context(entry);
    return string != nullptr && has_same_text(entry, *string) &&
           matches_.entry_of.try_emplace(string->place, &entry).second;
  }

  bool match_by_text(const PoEntry& entry) {
    std::deque<const StringPlace*>& unmatched_places = unmatched_by_text_[comparable_text(entry.source)];
    if (unmatched_places.empty()) return false;
    do {
      matches_.entry_of[unmatched_places.front()] = &entry;
      unmatched_places.pop_front();
    } while (entry.context.empty() && !unmatched_places.empty());
    ++matches_.moved;
    return true;
  }

  [[nodiscard]] std::string why_unmatched(const PoEntry& entry) const {
    const auto excerpt = [](std::string_view text) { return shorten(printable(text), 50); };
    const MapString* string = at_context(entry);
    if (string == nullptr) {
      return fmt::format("matches nothing: there is no such place, and no other for \"{}\"", excerpt(entry.source));
    }
    if (!has_same_text(entry, *string))
      return fmt::format("matches nothing: the text there is now \"{}\"", excerpt(string->text));
    return fmt::format("repeats the entry on line {}, which is used", matches_.entry_of.at(string->place)->line);
  }

  std::vector<MapString> strings_;
  std::unordered_map<std::string_view, std::size_t> by_context_;
  std::unordered_map<std::string, std::deque<const StringPlace*>> unmatched_by_text_;
  EntryMatches matches_;
};

}  // namespace

void use_encodings_of_export(std::vector<StringGroup>& groups, const PoFile& file) {
  std::unordered_map<std::string_view, const PoEntry*> by_context;
  for (const PoEntry& entry : file.entries) by_context.try_emplace(entry.context, &entry);

  for (StringGroup& group : groups) {
    const auto misread_by = [&](const TextDecoder& decoder) {
      return std::count_if(group.places.begin(), group.places.end(), [&](const StringPlace& place) {
        const auto found = by_context.find(place.context);
        return found != by_context.end() && !is_ascii(place.bytes()) &&
               comparable_text(found->second->source) != comparable_text(text_for_translator(place.bytes(), decoder));
      });
    };
    auto fewest = misread_by(group.decoder);
    for (const Encoding encoding : all_encodings()) {
      if (fewest == 0) break;
      if (const auto misread = misread_by(TextDecoder(encoding)); misread < fewest) {
        fewest = misread;
        group.decoder = TextDecoder(encoding);
      }
    }
  }
}

EntryMatches match_entries(const std::vector<StringGroup>& groups, const PoFile& file) {
  return EntryMatcher(groups).match(file);
}

std::string comparable_text(std::string_view text) {
  std::string plain = composed(text);
  std::erase(plain, '\r');
  return plain;
}

}  // namespace h3m::detail
