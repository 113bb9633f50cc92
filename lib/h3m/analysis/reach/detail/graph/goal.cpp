#include "h3m/analysis/reach/detail/graph/goal.hpp"

#include <algorithm>

#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::detail {
namespace {

/// One of the objects that give an artifact or a part of it; null if there is none.
const Object* some_source(const MapView& view, ArtifactId artifact) {
  const Object* part = nullptr;
  const std::vector<ArtifactId> parts = parts_of(artifact, view.edition());
  for (const ArtifactSource& source : view.derived<ArtifactSources>().all) {
    if (source.artifact == artifact && source.object != nullptr) return source.object;
    if (std::find(parts.begin(), parts.end(), source.artifact) != parts.end()) part = source.object;
  }
  return view.derived<ArtifactSupply>().copies(artifact) > 0 ? part : nullptr;
}

/// What is flagged from the start need not be reached.
Node flag_on(const Object& object, Places& places, AndOrGraph& graph) {
  const Node flagged = graph.add_node();
  graph.add_gain(places.visit(object), flagged);
  graph.add_gain(nodes::being(owner_of(object)), flagged);
  return flagged;
}

}  // namespace

Goal::Goal(const MapView& view, Places& places, const Locks& locks, AndOrGraph& graph) {
  const Victory& victory = view.header().victory;
  is_special = victory.type != VictoryType::standard;
  allows_standard = !is_special || victory.standard_too;
  for (const Object& town : view.towns()) {
    if (view.is_active(owner_of(town))) towns.push_back({&town, places.visit(town)});
  }

  const auto add = [&](const Object* target) {
    if (target != nullptr) special.push_back({target, flag_on(*target, places, graph)});
  };
  const auto add_artifact = [&] {
    if (const Object* source = some_source(view, victory.artifact))
      special.push_back({source, locks.holding(victory.artifact)});
  };
  const auto add_all = [&](bool (*is_wanted)(ObjectClass)) {
    for (const Object& object : view.features()) {
      if (is_wanted(view.type(object))) add(&object);
    }
  };
  switch (victory.type) {
    using enum VictoryType;
    case acquire_artifact: add_artifact(); break;
    case transport_artifact: add_artifact(); [[fallthrough]];
    case upgrade_town:
    case build_grail:
    case capture_town: add(view.town_at(victory.target)); break;
    case defeat_hero: add(view.hero_at(victory.target)); break;
    case defeat_monster: add(view.monster_at(victory.target)); break;
    case flag_dwellings: add_all(is_dwelling); break;
    case flag_mines: add_all(is_mine); break;
    case defeat_all_monsters:
      for (const Object& monster : view.monsters()) {
        if (view.template_of(monster).has_entrance())
          special.push_back({&monster, graph.by_anybody(places.visit(monster))});
      }
      break;
    default: break;
  }
}

}  // namespace h3m::detail
