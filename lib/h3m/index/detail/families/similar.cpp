#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <utility>

#include "h3m/index/detail/facts/text_facts.hpp"
#include "h3m/index/detail/families/families.hpp"
#include "h3m/index/detail/families/relation.hpp"
#include "h3m/index/hashes.hpp"
#include "h3m/source/load.hpp"

namespace h3m::index {
namespace {

detail::Fingerprint fingerprint_with_language(const Map& map, const TextDecoder& decoder) {
  return detail::fingerprint_of(map, decoder.encoding(), detail::TextFacts(MapView(map, decoder)).language);
}

detail::IndexedMap indexed_map_of(const InputFile& file, std::optional<Encoding> encoding) {
  const Document document = load_document(file, encoding);
  detail::IndexedMap map{.file_hash = hash_of((file.scenario ? file.scenario->campaign : file.content).bytes()),
                         .number = file.scenario ? file.scenario->number : 0};
  if (const auto* single = std::get_if<Map>(&document.content)) {
    map.fingerprint = fingerprint_with_language(*single, document.text);
  } else {
    const auto& campaign = std::get<Campaign>(document.content);
    map.fingerprint = detail::fingerprint_of(campaign.header, document.text.encoding(),
                                             detail::TextFacts(campaign.header, document.text).language);
    for (std::size_t index = 0; const Map& scenario : campaign.maps) {
      add_scenario(map.fingerprint, fingerprint_with_language(scenario, document.map_texts.at(index++)));
    }
  }
  return map;
}

/// A neighbour that has no path and name yet, and its part.
using NearPart = std::pair<Neighbour, std::int64_t>;

NearPart seen_from(const detail::IndexedMap& map, const detail::IndexedMap& other) {
  return {{.relationship = relationship_of(map, other),
           .same_terrain = !map.is_campaign() && map.fingerprint.terrain_hash == other.fingerprint.terrain_hash},
          other.part};
}

std::vector<Neighbour> nearest_of(Connection& index, std::vector<NearPart> parts, std::size_t limit) {
  std::ranges::stable_sort(parts, {}, [](const NearPart& part) {
    return std::pair(detail::distance_of(part.first.relationship), !part.first.same_terrain);
  });
  detail::PartNames names(index);
  std::vector<Neighbour> nearest;
  for (const auto& [neighbour, part] : parts) {
    for (const std::string& path : names.paths(part)) {
      if (nearest.size() == limit) return nearest;
      nearest.push_back({path, names.name(part), neighbour.relationship, neighbour.same_terrain});
    }
  }
  return nearest;
}

}  // namespace

std::vector<Neighbour> find_similar(Connection& index, const InputFile& file, std::size_t limit,
                                    std::optional<Encoding> encoding) {
  const detail::IndexedMap wanted = indexed_map_of(file, encoding);
  const Transaction snapshot(index, Transaction::Kind::read);
  std::vector<NearPart> parts;
  detail::for_each_indexed_map(index, [&](const detail::IndexedMap& other) {
    NearPart part = seen_from(wanted, other);
    if (part.first.relationship.similarity > 0 || part.first.same_terrain) parts.push_back(std::move(part));
  });
  return nearest_of(index, std::move(parts), limit);
}

std::vector<Neighbour> find_relatives(Connection& index, std::int64_t map_id, std::size_t limit) {
  const std::deque<detail::IndexedMap> family = detail::indexed_maps(index, fmt::format(R"(
      p.id IN (SELECT {0} UNION SELECT b.part FROM stored_families a JOIN stored_families b USING (cluster, family)
               WHERE a.part = {0}))",
                                                                                        map_id));
  const auto map = std::ranges::find(family, map_id, &detail::IndexedMap::part);
  if (map == family.end()) return {};
  std::vector<NearPart> parts;
  parts.reserve(family.size());
  for (const detail::IndexedMap& other : family) parts.push_back(seen_from(*map, other));
  return nearest_of(index, std::move(parts), limit);
}

}  // namespace h3m::index
