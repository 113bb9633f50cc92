#include <algorithm>

#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool has_place_to_dig(const MapView& map, Position site, int radius) {
  const int last = map.map().size() - 1;
  for (int y = std::max(site.y - radius, 0); y <= std::min(site.y + radius, last); ++y) {
    for (int x = std::max(site.x - radius, 0); x <= std::min(site.x + radius, last); ++x) {
      const Position at{x, y, site.z};
      if (!map.map().contains(at)) return false;
      const Terrain terrain = map.map().tile(at).terrain;
      if (terrain != Terrain::water && terrain != Terrain::rock && !map.derived<TileGrid>().is_wall(at)) return true;
    }
  }
  return false;
}

void check_grail_site(const MapView& map, Report& report, const Object& object) {
  const Victory& victory = map.header().victory;
  const bool is_goal =
      victory.type == VictoryType::build_grail || (wants_artifact(victory) && victory.artifact == ArtifactId::grail);
  const Severity severity = is_goal ? Severity::error : Severity::warning;
  const Position site = map.position(object);
  const int last = map.map().size() - 1;
  if (!has_place_to_dig(map, site, object.body.get<Grail>()->radius)) {
    report.at(object, "The Grail site has no free land within its radius, so the Grail cannot be dug up")
        .severity(severity);
  } else if (std::min({site.x, site.y, last - site.x, last - site.y}) < 9) {
    report.at(object, "The Grail site is within nine tiles of the edge, where the puzzle map cannot show it")
        .severity(severity);
  } else if (map.of(ObjectClass::obelisk).empty()) {
    report.at(object, "The map has a Grail site but no obelisk, so the puzzle map never shows where to dig")
        .severity(severity);
  }
}

}  // namespace

extern const Rule grail_site_invalid{
    .id = "grail-site-invalid",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "The Grail cannot be dug up or located.",
    .explanation =
        "The map has more than one Grail site, the site is within nine tiles of the edge, where the puzzle map cannot "
        "show it, no free land lies within its radius, or no obelisk reveals it. If the goal is to build or find the "
        "Grail, all but a second site are errors.",
    .advice =
        "Keep one site on open land, away from the edge, and place obelisks. Suppress the finding if the story tells "
        "where to dig.",
    .check = [](const MapView& map, Report& report) {
      const Object* first = nullptr;
      for (const Object& site : map.of(ObjectClass::grail)) {
        if (site.body.get<Grail>() == nullptr) continue;
        if (first == nullptr) {
          first = &site;
          check_grail_site(map, report, site);
        } else {
          report.at(site, "The map has another Grail site at {}, but only one Grail is buried",
                    to_string(map.position(*first)));
        }
      }
    }};

}  // namespace h3m::lint::rules
