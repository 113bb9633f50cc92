#include "h3m/edit/blank_map.hpp"

#include "h3m/names/facts.hpp"

namespace h3m {
namespace {

/// The first of a terrain's frames that has no border.
std::uint8_t plain_frame(Terrain terrain) {
  switch (terrain) {
    case Terrain::dirt:
    case Terrain::water: return 21;
    case Terrain::sand:
    case Terrain::rock: return 0;
    case Terrain::highlands:
    case Terrain::wasteland: return 77;
    default: return 49;
  }
}

Release release_of(std::uint32_t sub_version) {
  if (sub_version < 8) return {};
  return sub_version == 8 ? Release{1, 7, 3} : Release{1, 8, sub_version - 9};
}

}  // namespace

Tile plain_tile(Terrain terrain) { return {terrain, plain_frame(terrain)}; }

Map blank_map(Edition edition, int size, int levels, Terrain terrain) {
  Map map;
  map.edition = edition;
  map.header.size = static_cast<std::uint32_t>(size);
  map.header.has_underground = levels > 1;
  map.header.available_heroes = IdSet<HeroId>::first(*id_count(Vocabulary::hero, edition));
  size_header(map.header, edition);
  const std::size_t level_size = std::size_t{map.header.size} * map.header.size;
  map.tiles.assign(level_size, plain_tile(terrain));
  map.tiles.resize(level_size * map.levels(), plain_tile(Terrain::rock));
  return map;
}

void size_header(Header& header, Edition edition) {
  const auto count = [&](bool stored, Vocabulary vocabulary) {
    return stored ? static_cast<std::uint32_t>(*id_count(vocabulary, edition)) : 0;
  };
  header.hero_settings.resize(count(edition.since_sod(), Vocabulary::hero));
  HotaOptions& hota = header.hota;
  hota.release = release_of(edition.sub_version);
  hota.terrain_count = count(edition.since_hota(2), Vocabulary::terrain);
  hota.faction_count = count(edition.since_hota(5), Vocabulary::faction);
  hota.hero_count = count(edition.since_hota(), Vocabulary::hero);
  hota.artifact_count = count(edition.since_hota(), Vocabulary::artifact);
  hota.combination_count = edition.since_hota(1) ? 16 : 0;
  hota.hero_levels.resize(count(edition.since_hota(5), Vocabulary::hero));
}

}  // namespace h3m
