#include "h3m/analysis/reach/detail/ways/spell_sources.hpp"

#include <algorithm>

#include "h3m/analysis/detail/objects_by_body.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/reach/detail/ways/spells.hpp"
#include "h3m/analysis/scripts.hpp"

namespace h3m::detail {
namespace {

std::vector<ArtifactId> artifacts_casting(SpellId spell) {
  switch (spell == scuttle_boat ? SpellId::summon_boat : spell) {
    using enum ArtifactId;
    case SpellId::summon_boat: return {tome_of_water, sea_captains_hat, admirals_hat};
    case SpellId::fly: return {tome_of_air, spellbinders_hat, angel_wings};
    case SpellId::water_walk: return {tome_of_water, boots_of_levitation};
    case SpellId::dimension_door: return {tome_of_air, spellbinders_hat};
    default: return {tome_of_earth};
  }
}

bool knows(const HeroSettings* settings, SpellId spell) {
  return settings != nullptr && settings->spells && settings->spells->contains(spell);
}

bool teaches(const Map& map, const Object& object, SpellId spell) {
  if (const auto* shrine = object.body.get<Shrine>()) return shrine->spell == spell;
  if (const auto* scholar = object.body.get<Scholar>())
    return scholar->lesson == Lesson::spell && scholar->spell == spell;
  if (const auto* pyramid = object.body.get<Pyramid>()) return pyramid->outcome == 0 && pyramid->spell == spell;
  if (const auto* town = object.body.get<Town>()) return town->required_spells.contains(spell);
  if (const auto* hero = object.body.get<Hero>())
    return hero->spells ? hero->spells->contains(spell) : knows(settings_of(map, hero->hero), spell);
  const std::vector<SpellId>& spells = contents_of(object)->spells;
  return std::find(spells.begin(), spells.end(), spell) != spells.end();
}

/// Whether a guild, a scholar, a shrine or a pyramid may draw the spell.
bool may_be_drawn(const MapView& view, SpellId spell) {
  if (view.header().banned_spells.contains(spell)) return false;
  const auto allows = [&](const Object& object) {
    const Town* town = object.body.get<Town>();
    return town != nullptr && !town->forbidden_spells.contains(spell);
  };
  ObjectClass site = ObjectClass::pyramid;
  if (spell == SpellId::summon_boat) site = ObjectClass::shrine_1;
  if (spell == scuttle_boat) site = ObjectClass::shrine_2;
  return std::any_of(view.towns().begin(), view.towns().end(), allows) || !view.of(site).empty() ||
         !view.of(ObjectClass::scholar).empty();
}

/// Whether one of the artifacts, which are all relics, may be drawn.
bool may_be_found(const MapView& view, const std::vector<ArtifactId>& artifacts) {
  const auto is_banned = [&](ArtifactId artifact) {
    return artifact == ArtifactId::admirals_hat || view.header().banned_artifacts.contains(artifact);
  };
  if (std::all_of(artifacts.begin(), artifacts.end(), is_banned)) return false;
  using enum ObjectClass;
  const std::array sites{random_artifact, random_relic, dragon_utopia, warriors_tomb, shipwreck_survivor};
  return std::any_of(sites.begin(), sites.end(), [&](ObjectClass site) { return !view.of(site).empty(); }) ||
         (view.edition().since_hota() && !view.of(creature_bank).empty());
}

bool may_be_hired_or_scripted(const Map& map, SpellId spell) {
  bool found = false;
  for (const Maybe<HeroSettings>& settings : map.header.hero_settings)
    found = found || (settings && knows(&*settings, spell));
  for_each_action(map, [&](const script::Action& action) {
    found = found || (action.type == ActionType::spell && action.spell == spell);
  });
  return found;
}

}  // namespace

Node link_spell_sources(const MapView& view, Places& places, Locks& locks, AndOrGraph& graph, SpellId spell,
                        bool carry_over) {
  const Node known = graph.add_node();
  const auto add_source = [&](Node source, const Object* via) {
    graph.add_gain(source, known, via, nodes::allowing(via != nullptr ? Means::placed_spells : Means::any_spell));
  };
  for (const Object& object : objects_with<Shrine, Scholar, Pyramid, Town, Hero, PandorasBox, MapEvent>(view)) {
    if (teaches(view.map(), object, spell)) add_source(places.visit(object), &object);
  }
  for (const PlacedQuest& placed : view.derived<Quests>().all) {
    if (placed.reward != nullptr && placed.reward->type == RewardType::spell && placed.reward->spell == spell)
      add_source(locks.reward_for(placed.quest), &placed.object);
  }
  const std::vector<ArtifactId> artifacts = artifacts_casting(spell);
  for (const ArtifactSource& source : view.derived<ArtifactSources>().all) {
    const bool is_its_scroll = source.artifact == ArtifactId::spell_scroll && source.spell == spell;
    if (is_its_scroll || std::find(artifacts.begin(), artifacts.end(), source.artifact) != artifacts.end())
      add_source(locks.obtaining(source), source.object);
  }
  if (carry_over || may_be_drawn(view, spell) || may_be_found(view, artifacts) ||
      may_be_hired_or_scripted(view.map(), spell))
    add_source(nodes::always, nullptr);
  return known;
}

bool has_spell_source(const AndOrGraph& graph, Node known, Means means) {
  bool found = false;
  graph.for_each_link(known, AndOrGraph::as_to,
                      [&](const Link& link) { found = found || link.condition <= nodes::allowing(means); });
  return found;
}

}  // namespace h3m::detail
