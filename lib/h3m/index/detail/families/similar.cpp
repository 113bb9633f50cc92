#include <algorithm>
#include <utility>

#include "h3m/index/detail/families/families.hpp"
#include "h3m/index/detail/families/relation.hpp"
#include "h3m/index/hashes.hpp"
#include "h3m/source/load.hpp"

namespace h3m::index {
namespace {

detail::IndexedMap indexed_map_of(const InputFile& file, std::optional<Encoding> encoding) {
  const Document document = load_document(file, encoding);
  detail::IndexedMap map{.file_hash = hash_of((file.scenario ? file.scenario->campaign : file.content).bytes()),
                         .number = file.scenario ? file.scenario->number : 0};
  if (const auto* single = std::get_if<Map>(&document.content)) {
    map.fingerprint = detail::fingerprint_of(*single, document.text.encoding());
  } else {
    const auto& campaign = std::get<Campaign>(document.content);
    map.fingerprint = detail::fingerprint_of(campaign.header, document.text.encoding());
    for (const Map& scenario : campaign.maps) {
      add_scenario(map.fingerprint, detail::fingerprint_of(scenario, document.text.encoding()));
    }
  }
  return map;
}

bool is_nearer(const Neighbour& one, const Neighbour& other) {
  return std::pair(detail::distance_of(one.relationship), !one.same_terrain) <
         std::pair(detail::distance_of(other.relationship), !other.same_terrain);
}

}  // namespace

std::vector<Neighbour> find_similar(Connection& index, const InputFile& file, std::size_t limit,
                                    std::optional<Encoding> encoding) {
  const detail::IndexedMap wanted = indexed_map_of(file, encoding);
  const Transaction snapshot(index, Transaction::Kind::read);
  std::vector<std::pair<Neighbour, std::int64_t>> parts;
  detail::for_each_indexed_map(index, [&](const detail::IndexedMap& other) {
    const Neighbour neighbour{
        .relationship = relationship_of(wanted, other),
        .same_terrain = !wanted.is_campaign() && wanted.fingerprint.terrain_hash == other.fingerprint.terrain_hash};
    if (neighbour.relationship.similarity > 0 || neighbour.same_terrain) parts.emplace_back(neighbour, other.part);
  });
  std::stable_sort(parts.begin(), parts.end(),
                   [](const auto& one, const auto& other) { return is_nearer(one.first, other.first); });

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

}  // namespace h3m::index
