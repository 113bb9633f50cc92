#include "h3m/index/detail/families/fingerprint.hpp"

#include <algorithm>
#include <unordered_set>

#include "h3m/format/fields.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/index/hashes.hpp"

namespace h3m::index::detail {
namespace {

/// Translators leave names as they are, so only longer texts tell the language.
constexpr std::size_t shortest_counted_text = 24;

void add_word(Fingerprint& fingerprint, std::string_view word) {
  constexpr std::array<std::string_view, 7> commonest{"the", "and", "of", "to", "you", "your", "is"};
  ++fingerprint.words;
  if (std::find(commonest.begin(), commonest.end(), word) != commonest.end()) ++fingerprint.english_words;
  fingerprint.wording.add(hash_of(as_bytes(word)));
}

/// The text stays in its code page: any byte outside ASCII counts as a letter.
void add_words(Fingerprint& fingerprint, std::string_view text) {
  const auto is_letter = [](unsigned char byte) {
    return byte >= 0x80 || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
  };
  for (auto at = text.begin(); (at = std::find_if(at, text.end(), is_letter)) != text.end();) {
    const auto end = std::find_if_not(at, text.end(), is_letter);
    add_word(fingerprint, {at, end});
    at = end;
  }
}

void add_wording(Fingerprint& fingerprint, const std::vector<std::string_view>& texts) {
  std::unordered_set<std::uint64_t> seen;
  for (const std::string_view text : texts) {
    const std::uint64_t hash = hash_of(as_bytes(text));
    fingerprint.text_hash += hash;
    if (text.size() >= shortest_counted_text && !is_erm_script(text) && seen.insert(hash).second)
      add_words(fingerprint, text);
  }
}

}  // namespace

Fingerprint fingerprint_of(const Map& map, Encoding encoding, std::string_view language,
                           std::optional<std::uint64_t> data_hash) {
  Fingerprint fingerprint{.data_hash = data_hash ? *data_hash : hash_of(write_map_data(map)),
                          .gameplay_hash = gameplay_hash(map),
                          .terrain_hash = terrain_hash(map),
                          .objects = map.objects.size(),
                          .encoding = encoding,
                          .language = std::string(language),
                          .patterns = PatternSketch(map)};
  add_wording(fingerprint, texts_of(map));
  for (const Object& object : map.objects) {
    const ObjectTemplate& kind = map.template_of(object);
    const auto [x, y, z] = object.anchor;
    const std::uint64_t hash = hash_of(static_cast<std::uint64_t>(kind.object_class), x | y << 8 | z << 16);
    fingerprint.layout.add(hash);
    if (kind.has_entrance()) fingerprint.features.add(hash);
  }
  return fingerprint;
}

Fingerprint fingerprint_of(const CampaignHeader& header, Encoding encoding, std::string_view language) {
  Fingerprint fingerprint{
      .gameplay_hash = gameplay_hash(header), .encoding = encoding, .language = std::string(language)};
  add_wording(fingerprint, texts_of(header));
  return fingerprint;
}

void add_scenario(Fingerprint& campaign, const Fingerprint& map) {
  campaign.gameplay_hash = hash_of(campaign.gameplay_hash, map.gameplay_hash);
  campaign.text_hash += map.text_hash;
  campaign.objects += map.objects;
  campaign.words += map.words;
  campaign.english_words += map.english_words;
  campaign.layout.add(map.layout);
  campaign.features.add(map.features);
  campaign.wording.add(map.wording);
}

/// The patterns share a column with the features, so that an index without them can be read as it is.
void add_fingerprint_row(Rows& rows, const Fingerprint& fingerprint) {
  Bytes features = fingerprint.patterns.bytes();
  const auto feature_sketch = fingerprint.features.bytes();
  features.insert(features.begin(), feature_sketch.begin(), feature_sketch.end());
  rows.add(Table::fingerprints, {{"data_hash", fingerprint.data_hash},
                                 {"gameplay_hash", fingerprint.gameplay_hash},
                                 {"terrain_hash", fingerprint.terrain_hash},
                                 {"text_hash", fingerprint.text_hash},
                                 {"objects", fingerprint.objects},
                                 {"words", fingerprint.words},
                                 {"english_words", fingerprint.english_words},
                                 {"encoding", rows.text(label(fingerprint.encoding))},
                                 {"language", rows.text_if_any(fingerprint.language)},
                                 {"layout", rows.blob(fingerprint.layout.bytes())},
                                 {"features", rows.blob(features)},
                                 {"wording", rows.blob(fingerprint.wording.bytes())}});
}

Fingerprint read_fingerprint(const Statement& row) {
  const auto column = [&](std::string_view name) { return row.find_column(name).value(); };
  const auto word = [&](std::string_view name) { return static_cast<std::uint64_t>(row.integer(column(name))); };
  const auto word_if_any = [&](std::string_view name) {
    return row.is_null(column(name)) ? std::nullopt : std::optional(word(name));
  };
  const std::optional<int> language = row.find_column("language");
  const ByteView features = row.blob(column("features"));
  const std::size_t patterns_start = std::min(features.size(), decltype(Fingerprint::features)::stored_size);
  return {.data_hash = word_if_any("data_hash"),
          .gameplay_hash = word("gameplay_hash"),
          .terrain_hash = word_if_any("terrain_hash"),
          .text_hash = word("text_hash"),
          .objects = static_cast<std::size_t>(word("objects")),
          .words = static_cast<std::size_t>(word("words")),
          .english_words = static_cast<std::size_t>(word("english_words")),
          .encoding = parse_encoding(row.text(column("encoding"))).value_or(Encoding{}),
          .language = std::string(language ? row.text(*language) : ""),
          .layout = decltype(Fingerprint::layout)(row.blob(column("layout"))),
          .features = decltype(Fingerprint::features)(features),
          .wording = decltype(Fingerprint::wording)(row.blob(column("wording"))),
          .patterns = PatternSketch(features.subspan(patterns_start))};
}

}  // namespace h3m::index::detail
