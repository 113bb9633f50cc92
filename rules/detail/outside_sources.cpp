#include "detail/outside_sources.hpp"

#include <algorithm>

#include "h3m/analysis/detail/artifact_draws.hpp"
#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/analysis/scripts.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

struct ErmScripts {
  explicit ErmScripts(const MapView& map) : present(h3m::has_erm_scripts(map.map())) {}
  bool present;
};

template <class Id>
bool may_arrive(const MapView& map, const Report& report, Id id) {
  if (has_erm_scripts(map)) return true;
  return report.in_campaign() ? report.context().may_arrive_with(id) : expects_carry_over(map, report);
}

}  // namespace

bool has_erm_scripts(const MapView& map) { return map.derived<ErmScripts>().present; }

bool expects_carry_over(const MapView& map, const Report& report) {
  return report.in_campaign() || !map.of(ObjectClass::hero_placeholder).empty();
}

bool may_come_from_outside(const MapView& map, const Report& report, ArtifactId artifact) {
  const auto arrives = [&](ArtifactId part) { return may_arrive(map, report, part); };
  const auto is_had = [&](ArtifactId part) { return arrives(part) || map.derived<ArtifactSupply>().copies(part) > 0; };
  const std::vector<ArtifactId> parts = parts_of(artifact, map.edition());
  return arrives(artifact) ||
         (std::any_of(parts.begin(), parts.end(), arrives) && std::all_of(parts.begin(), parts.end(), is_had));
}

bool may_come_from_outside(const MapView& map, const Report& report, CreatureId creature) {
  return may_arrive(map, report, creature);
}

bool may_come_by_chance(const MapView& map, ArtifactId artifact) {
  const auto& draws = map.derived<ArtifactDraws>();
  const std::vector<ArtifactId> parts = parts_of(artifact, map.edition());
  if (parts.empty()) return draws.may_give(artifact);
  return std::ranges::all_of(
      parts, [&](ArtifactId part) { return draws.may_give(part) || map.derived<ArtifactSupply>().copies(part) > 0; });
}

void explain_missing_parts(const MapView& map, Report& report, ArtifactId artifact) {
  std::vector<std::string> missing;
  for (const ArtifactId part : parts_of(artifact, map.edition())) {
    if (map.derived<ArtifactSupply>().copies(part) == 0) missing.push_back(map.name(part));
  }
  if (!missing.empty()) report.detail("these parts of {} are not on the map: {}", map.name(artifact), listed(missing));
}

}  // namespace h3m::lint::rules
