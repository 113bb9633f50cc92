#include <algorithm>
#include <utility>

#include "h3m/index/detail/families/kinship.hpp"
#include "h3m/index/detail/families/relatives.hpp"
#include "h3m/index/hashes.hpp"
#include "h3m/source/load.hpp"

namespace h3m::index {
namespace {

detail::Specimen specimen_of(const InputFile& file, std::optional<Encoding> encoding) {
  const Document document = load_document(file, encoding);
  detail::Specimen specimen{.file_hash = hash_of((file.scenario ? file.scenario->campaign : file.content).bytes()),
                            .number = file.scenario ? file.scenario->number : 0};
  if (const auto* map = std::get_if<Map>(&document.content)) {
    specimen.print = detail::fingerprint_of(*map, document.text.encoding());
  } else {
    const auto& campaign = std::get<Campaign>(document.content);
    specimen.print = detail::fingerprint_of(campaign.header, document.text.encoding());
    for (const Map& scenario : campaign.maps) {
      add_scenario(specimen.print, detail::fingerprint_of(scenario, document.text.encoding()));
    }
  }
  return specimen;
}

bool is_nearer(const Neighbour& one, const Neighbour& other) {
  return std::pair(detail::distance_of(one.kinship), !one.same_terrain) <
         std::pair(detail::distance_of(other.kinship), !other.same_terrain);
}

}  // namespace

std::vector<Neighbour> find_similar(Connection& index, const InputFile& file, std::size_t limit,
                                    std::optional<Encoding> encoding) {
  const detail::Specimen wanted = specimen_of(file, encoding);
  const Transaction snapshot(index, Transaction::Kind::read);
  std::vector<std::pair<Neighbour, std::int64_t>> parts;
  detail::for_each_specimen(index, [&](const detail::Specimen& other) {
    const Neighbour neighbour{
        .kinship = kinship_of(wanted, other),
        .same_terrain = !wanted.is_campaign() && wanted.print.terrain_hash == other.print.terrain_hash};
    if (neighbour.kinship.similarity > 0 || neighbour.same_terrain) parts.emplace_back(neighbour, other.part);
  });
  std::stable_sort(parts.begin(), parts.end(),
                   [](const auto& one, const auto& other) { return is_nearer(one.first, other.first); });

  detail::PartNames names(index);
  std::vector<Neighbour> nearest;
  for (const auto& [neighbour, part] : parts) {
    for (const std::string& path : names.paths(part)) {
      if (nearest.size() == limit) return nearest;
      nearest.push_back({path, names.name(part), neighbour.kinship, neighbour.same_terrain});
    }
  }
  return nearest;
}

}  // namespace h3m::index
