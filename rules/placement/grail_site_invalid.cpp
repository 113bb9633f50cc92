#include <algorithm>

#include "detail/outside_sources.hpp"
#include "detail/severities.hpp"
#include "h3m/analysis/detail/artifact_supply.hpp"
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
  const Position site = map.position(object);
  const int radius = object.body.get<Grail>()->radius;
  const int last = map.map().size() - 1;
  const bool has_obelisk = !map.of(ObjectClass::obelisk).empty();
  if (!has_place_to_dig(map, site, radius)) {
    report.at(object, "The Grail site has no free land within its radius, so the Grail cannot be dug up");
    const bool is_only_grail = map.derived<ArtifactSupply>().copies(ArtifactId::grail) == 1 &&
                               !may_come_from_outside(map, report, ArtifactId::grail);
    if (is_goal && is_only_grail) report.severity(unmet_goal_severity(map));
    if (!is_goal && !has_obelisk) report.note_because("no goal needs the Grail, and no obelisk points to it");
  } else if (std::min({site.x, site.y, last - site.x, last - site.y}) < 9) {
    report.at(object, "The Grail site is less than nine tiles from the edge, so the puzzle map cannot show it");
    if (!is_goal) report.note_because("no goal needs the Grail");
  } else if (!has_obelisk) {
    report.at(object, "The map has a Grail site but no obelisk, so the puzzle map never shows where to dig");
    if (radius <= 1) report.note_because("the site is exact, so the story may say where to dig");
  }
}

}  // namespace

extern const Rule grail_site_invalid{
    .id = "grail-site-invalid",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "The Grail cannot be dug up or found.",
    .explanation =
        "The site has no free land within its radius, is less than nine tiles from the edge, or has no obelisk; or the "
        "map has two sites. It is an error only if the Grail cannot be dug up and there is no other way to win. It is "
        "a note if players can find the site without obelisks, or if the author seems to keep the Grail out of the "
        "game.",
    .advice = "Keep one site on open land, away from the edge, and place obelisks.",
    .check = [](const MapView& map, Report& report) {
      const Object* first = nullptr;
      for (const Object& site : map.of(ObjectClass::grail)) {
        if (site.body.get<Grail>() == nullptr) continue;
        if (first == nullptr) {
          first = &site;
          check_grail_site(map, report, site);
        } else {
          report
              .at(site, "The map has another Grail site at {}, but only one Grail is buried",
                  to_string(map.position(*first)))
              .related(*first)
              .cause();
        }
      }
    }};

}  // namespace h3m::lint::rules
