#include "h3m/index/detail/families/relation.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace h3m::index::detail {
namespace {

/// Two maps of one size that have half their objects in common score a third. Unrelated ones stay under 0.1.
constexpr double revision_similarity = 0.27;

/// Scenery alone proves nothing: it may be a common frame or backdrop.
constexpr double revision_feature_similarity = 0.1;

/// Fewer objects than this can stand in the same places by habit: a town in each corner.
constexpr double fewest_shared_objects = 12;

/// A map that was moved or resized is a revision if it keeps this share of the patterns of the smaller one. An edit
/// breaks the patterns around it as well, so this stands for about two thirds of the objects.
constexpr double revision_pattern_share = 0.3;

/// The first and the last of many revisions can be too far apart for a relation. They stay in one family with this
/// much in common, by the three measures above.
constexpr double family_similarity = 0.12;
constexpr double family_feature_similarity = 0.05;
constexpr double family_pattern_share = 0.15;

/// Translators fix a thing or two, and editors change some fields on saving.
constexpr double translation_similarity = 0.8;

/// An edited text keeps more of its vocabulary than this, and a translated one less.
constexpr double translated_wording_similarity = 0.3;

/// Two texts of this many words that share so few are in two languages. Shorter ones may be two descriptions.
constexpr std::size_t words_of_a_long_text = 200;

/// Nothing for a text that is too short or too mixed to tell.
std::optional<bool> is_english(const Fingerprint& fingerprint) {
  if (fingerprint.words >= 10 && 10 * fingerprint.english_words >= fingerprint.words) return true;
  if (fingerprint.words >= 20 && 30 * fingerprint.english_words <= fingerprint.words) return false;
  return std::nullopt;
}

/// Where a language is not known, the vocabulary and the code page must tell.
bool is_translated(const Fingerprint& one, const Fingerprint& other) {
  const bool has_languages = !one.language.empty() && !other.language.empty();
  if (has_languages && one.language != other.language) return true;
  const std::size_t words = std::min(one.words, other.words);
  if (words == 0 || one.wording.similarity(other.wording) > translated_wording_similarity) return false;
  // Simplified and traditional Chinese have one tag.
  if (has_languages) return (one.encoding == Encoding::big5) != (other.encoding == Encoding::big5);
  if (one.encoding != other.encoding) return true;
  const std::optional<bool> first = is_english(one);
  const std::optional<bool> second = is_english(other);
  if (first && second && (*first || *second)) return *first != *second;
  return words >= words_of_a_long_text;
}

bool shares_enough(const Fingerprint& one, const Fingerprint& other, double similarity) {
  const double shared = similarity / (1 + similarity) * static_cast<double>(one.objects + other.objects);
  if (similarity < revision_similarity || shared < fewest_shared_objects) return false;
  if (one.features.empty() || other.features.empty()) return similarity >= translation_similarity;
  return one.features.similarity(other.features) >= revision_feature_similarity;
}

Relation relation_of_edited(const Fingerprint& one, const Fingerprint& other, double similarity) {
  return similarity >= translation_similarity && is_translated(one, other) ? Relation::translation : Relation::revision;
}

std::optional<Relation> relation_of(const Fingerprint& one, const Fingerprint& other, double similarity) {
  if (one.gameplay_hash == other.gameplay_hash) {
    if (one.text_hash == other.text_hash) return Relation::repacked;
    if (one.objects == 0) return std::nullopt;
    return is_translated(one, other) ? Relation::translation : Relation::redescribed;
  }
  if (!shares_enough(one, other, similarity)) return std::nullopt;
  return relation_of_edited(one, other, similarity);
}

}  // namespace

void for_each_indexed_map(Connection& index, const std::function<void(const IndexedMap&)>& function) {
  Statement rows = index.prepare(R"(
      SELECT f.*, c.hash, p.number
      FROM stored_fingerprints f
      JOIN stored_parts p ON p.id = f.part
      JOIN stored_contents c ON c.id = p.content
      WHERE EXISTS (SELECT 1 FROM stored_entries WHERE content = c.id)
      ORDER BY f.part)");
  const int last = rows.column_count() - 1;
  while (rows.step()) {
    function({rows.integer(0), static_cast<std::uint64_t>(rows.integer(last - 1)),
              static_cast<std::size_t>(rows.integer(last)), read_fingerprint(rows)});
  }
}

std::deque<IndexedMap> indexed_maps(Connection& index, std::string_view condition) {
  Statement parts = index.prepare(fmt::format(R"(
      SELECT p.id, c.hash, p.number
      FROM stored_parts p
      JOIN stored_contents c ON c.id = p.content
      WHERE ({}) AND EXISTS (SELECT 1 FROM stored_entries WHERE content = c.id)
      ORDER BY c.hash, p.number, p.id)",
                                              condition));
  Statement fingerprint = index.prepare("SELECT * FROM stored_fingerprints WHERE part = ?");
  std::deque<IndexedMap> maps;
  while (parts.step()) {
    if (!fingerprint.with(parts.integer(0)).step()) continue;
    maps.push_back({parts.integer(0), static_cast<std::uint64_t>(parts.integer(1)),
                    static_cast<std::size_t>(parts.integer(2)), read_fingerprint(fingerprint)});
  }
  return maps;
}

Relationship relationship_of(const IndexedMap& one, const IndexedMap& other) {
  if (one.is_campaign() != other.is_campaign()) return {};
  if (one.file_hash == other.file_hash && one.number == other.number) return {Relation::identical, 1, true};
  const bool plays_the_same = one.fingerprint.gameplay_hash == other.fingerprint.gameplay_hash;
  const double similarity = one.fingerprint.layout.similarity(other.fingerprint.layout);
  const std::optional<Relation> relation = relation_of(one.fingerprint, other.fingerprint, similarity);
  if (relation) return plays_the_same ? Relationship{relation, 1, true} : Relationship{relation, similarity};
  const Overlap overlap = one.fingerprint.patterns.overlap(other.fingerprint.patterns);
  if (overlap.share_of_smaller < revision_pattern_share || overlap.patterns < fewest_shared_objects)
    return {std::nullopt, similarity};
  const double aligned = std::max(similarity, overlap.similarity);
  return {relation_of_edited(one.fingerprint, other.fingerprint, aligned), aligned};
}

bool have_something_in_common(const IndexedMap& one, const IndexedMap& other) {
  const Fingerprint& first = one.fingerprint;
  const Fingerprint& second = other.fingerprint;
  if (first.layout.similarity(second.layout) >= family_similarity &&
      first.features.similarity(second.features) >= family_feature_similarity) {
    return true;
  }
  return first.patterns.overlap(second.patterns).share_of_smaller >= family_pattern_share;
}

std::pair<double, int> distance_of(const Relationship& relationship) {
  if (relationship.same_play) return {-1, static_cast<int>(*relationship.relation)};
  return {1 - relationship.similarity, relationship.relation == Relation::revision ? 0 : 1};
}

PartNames::PartNames(Connection& index)
    : paths_(index.prepare("SELECT path FROM stored_paths WHERE part = ? ORDER BY path")),
      name_(index.prepare("SELECT coalesce((SELECT name FROM stored_maps WHERE part = ?1),"
                          " (SELECT name FROM stored_campaigns WHERE part = ?1))")) {}

std::vector<std::string> PartNames::paths(std::int64_t part) {
  std::vector<std::string> paths;
  for (paths_.with(part); paths_.step();) paths.emplace_back(paths_.text(0));
  return paths;
}

std::string PartNames::name(std::int64_t part) {
  name_.with(part).step();
  return std::string(name_.text(0));
}

}  // namespace h3m::index::detail
