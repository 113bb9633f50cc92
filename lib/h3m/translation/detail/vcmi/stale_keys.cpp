#include "h3m/translation/detail/vcmi/stale_keys.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <unordered_map>
#include <utility>

#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/translation/detail/matching.hpp"
#include "h3m/translation/detail/text_pairs.hpp"
#include "h3m/translation/detail/vcmi/keys.hpp"

namespace h3m::detail {
namespace {

using StringsByKey = std::map<std::string_view, const VcmiString*>;

/// The key without its last number, which the keys of one list share.
std::string list_of(std::string_view key) {
  constexpr std::string_view digits = "0123456789";
  const std::size_t end = key.find_last_of(digits) + 1;
  const std::size_t start = key.substr(0, end).find_last_not_of(digits) + 1;
  return fmt::format("{}{}", key.substr(0, start), key.substr(end));
}

/// After an insertion, the keys of a list are still valid but name other texts, unless someone has renumbered them.
/// That shows at the end of the list: the file has a key that only the new version has, or all but those that it has
/// lost.
std::set<std::string> renumbered_lists(const StringsByKey& olds, const StringsByKey& news, const VcmiFile& file) {
  std::set<std::string> renumbered;
  std::set<std::string> incomplete;
  for (const auto& [key, string] : news) {
    if (!file.entries.contains(key)) incomplete.insert(list_of(key));
    if (file.entries.contains(key) && !olds.contains(key)) renumbered.insert(list_of(key));
  }
  for (const auto& [key, string] : olds) {
    if (file.entries.contains(key) && !news.contains(key)) incomplete.insert(list_of(key));
  }
  for (const auto& [key, string] : olds) {
    if (!news.contains(key) && !incomplete.contains(list_of(key))) renumbered.insert(list_of(key));
  }
  return renumbered;
}

std::string quoted_excerpt(std::string_view text) { return fmt::format("\"{}\"", shorten(printable(text), 50)); }

bool names_a_place(std::string_view key) {
  key.remove_prefix(key.find('.') + 1);  // The map may be called "town".
  constexpr std::string_view kinds[] = {".town.", ".sign.", ".monster.", ".guards.", ".quest.", ".region", ".prolog"};
  return std::ranges::any_of(kinds, [&](std::string_view kind) { return key.find(kind) != std::string_view::npos; });
}

/// Every map has a name and a description, and many have a few events. So such keys count only if they are all that
/// the map has.
bool keys_fit(const std::vector<std::string_view>& keys, const KeylessDocument& document, bool is_only_choice) {
  constexpr std::size_t distinctive = 8;
  std::size_t found = 0;
  bool has_place = false;
  for (const std::string_view key : keys) {
    if (!document.keys.contains(with_vcmi_name(key, vcmi_file_name(document.name)))) continue;
    ++found;
    has_place = has_place || names_a_place(key);
  }
  if (has_place) return 4 * found >= 3 * keys.size();
  return found == keys.size() && (is_only_choice || (found == document.keys.size() && found >= distinctive));
}

}  // namespace

std::vector<TranslationProblem> find_moved_keys(const Document& document, const Document& old, std::string_view name,
                                                const VcmiFile& file) {
  const std::vector<VcmiString> old_strings = vcmi_strings(old, name);
  const std::vector<VcmiString> new_strings = vcmi_strings(document, name);
  const StringsByKey olds = last_of_each_key(old_strings);
  const StringsByKey news = last_of_each_key(new_strings);
  const std::set<std::string> renumbered = renumbered_lists(olds, news, file);
  std::unordered_map<const Text*, std::string_view> new_key_of;
  for (const VcmiString& string : new_strings) new_key_of[string.bytes] = string.key;
  std::unordered_map<std::string, std::string_view> added_key_of;
  for (const auto& [key, string] : news) {
    if (!olds.contains(key)) added_key_of.try_emplace(comparable_text((*string->decoder)(*string->bytes)), key);
  }
  const TextPairs pairs = pair_texts(old, document);

  std::vector<TranslationProblem> problems;
  for (const auto& [key, string] : olds) {
    const auto entry = file.entries.find(key);
    if (entry == file.entries.end() || entry->second.text.empty()) continue;
    const std::string old_text = comparable_text((*string->decoder)(*string->bytes));
    const auto is_old_text = [&](const Text& bytes, const TextDecoder& decoder) {
      return comparable_text(decoder(bytes)) == old_text;
    };
    const auto now = news.find(key);
    const bool is_valid = now != news.end();
    if (is_valid && is_old_text(*now->second->bytes, *now->second->decoder)) continue;

    const auto partner = pairs.partners.find(string->bytes);
    std::string_view new_key = partner != pairs.partners.end() ? new_key_of[partner->second.bytes] : "";
    bool is_same = !new_key.empty() && is_old_text(*partner->second.bytes, *partner->second.decoder);
    // The diff does not follow a text into another kind of object, but the words show where it is.
    if (const auto found = added_key_of.find(old_text); !is_same && new_key != key && found != added_key_of.end()) {
      new_key = found->second;
      is_same = true;
    }
    if (is_valid && new_key != key && renumbered.contains(list_of(key))) continue;

    using Kind = TranslationProblem::Kind;
    TranslationProblem problem{Kind::moved, entry->second.line, std::string(key)};
    if (new_key.empty()) {
      problem.kind = Kind::stale;
      problem.message = fmt::format("its text is no longer in the map{}: {}",
                                    is_valid ? ", and another has its key" : "", quoted_excerpt(old_text));
    } else if (new_key == key) {
      problem.kind = Kind::changed;
      problem.message = "the original text has changed; check the translation";
    } else {
      problem.message = is_same                         ? "its text has moved"
                        : partner->second.doubt.empty() ? "its text has moved and changed"
                                                        : "its text has probably moved and changed";
      problem.suggestion = new_key;
    }
    problems.push_back(std::move(problem));
  }
  return problems;
}

TranslationProblem renamed_keys(const VcmiFile& file, std::string_view old_name, std::string_view path,
                                std::string_view name) {
  TranslationProblem problem{.kind = TranslationProblem::Kind::renamed, .suggestion = std::string(name)};
  std::int64_t count = 0;
  for (const auto& [key, entry] : file.entries) {
    if (vcmi_name_in(key) != old_name) continue;
    problem.line = count++ == 0 ? entry.line : std::min(problem.line, entry.line);
  }
  problem.message = fmt::format(R"("{}", in {}, seems to be an old name of {}; VCMI now looks for "{}")", old_name,
                                counted(count, "key"), path, name);
  return problem;
}

UnusedKeys find_unused_keys(const VcmiFile& file, const std::set<std::string>& used,
                            std::span<const KeylessDocument> keyless) {
  std::map<std::string, std::vector<std::string_view>> keys_by_name;
  for (const auto& [key, entry] : file.entries) keys_by_name[std::string(vcmi_name_in(key))].push_back(key);
  const bool is_only_choice = keys_by_name.size() == 1 && keyless.size() == 1;
  UnusedKeys unused;
  for (const auto& named : keys_by_name) {
    if (used.contains(named.first)) continue;
    const auto found = std::ranges::find_if(
        keyless, [&](const KeylessDocument& document) { return keys_fit(named.second, document, is_only_choice); });
    if (found != keyless.end()) {
      unused.renamed.push_back(renamed_keys(file, named.first, found->path, vcmi_file_name(found->name)));
    } else {
      unused.names.push_back(named.first);
    }
  }
  return unused;
}

}  // namespace h3m::detail
