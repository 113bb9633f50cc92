#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/scripts.hpp"
#include "h3m/index/detail/rows/extraction.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::index::detail {
namespace {

std::string_view rank_of(ArtifactId artifact, Edition edition) {
  constexpr std::array<std::string_view, 7> words{"", "special", "treasure", "minor", "major", "relic", "combination"};
  const ArtifactFacts* facts = facts_of(artifact, edition);
  return facts != nullptr ? words.at(static_cast<std::size_t>(facts->rank)) : "";
}

void add_spell(MapRowBuilder& map, SpellId spell, std::string_view source, const Object* holder,
               HeroId hero = HeroId::none) {
  if (spell == SpellId::none) return;
  const SpellFacts* facts = facts_of(spell, map.view.edition());
  map.rows.add_numbered(Table::spells, {{"object", map.id(holder)},
                                        {"spell", map.name(spell)},
                                        {"level", facts != nullptr ? Cell(facts->level) : Cell()},
                                        {"source", map.rows.name(source)},
                                        {"hero", map.name_if_any(hero)}});
}

void add_spells_of_hero(MapRowBuilder& map, const Object& object, const Hero& hero) {
  const HeroSettings* settings = settings_of(map.view.map(), hero.hero);
  const Maybe<IdSet<SpellId>>& spells = hero.spells || settings == nullptr ? hero.spells : settings->spells;
  if (!spells) return;
  for (const SpellId spell : spells->members()) add_spell(map, spell, "hero", &object, hero.hero);
}

void add_spells_of_object(MapRowBuilder& map, const Object& object) {
  const Body& body = object.body;
  if (const auto* shrine = body.get<Shrine>()) {
    add_spell(map, shrine->spell, "shrine", &object);
  } else if (const auto* scholar = body.get<Scholar>()) {
    if (scholar->lesson == Lesson::spell) add_spell(map, scholar->spell, "scholar", &object);
  } else if (const auto* pyramid = body.get<Pyramid>()) {
    if (pyramid->outcome != random_outcome) add_spell(map, pyramid->spell, "pyramid", &object);
  } else if (const auto* town = body.get<Town>()) {
    for (const SpellId spell : town->required_spells.members()) add_spell(map, spell, "town", &object);
  } else if (const auto* hero = body.get<Hero>()) {
    add_spells_of_hero(map, object, *hero);
  } else if (const Contents* contents = contents_of(object)) {
    const bool is_event = map.view.type(object) == ObjectClass::event;
    for (const SpellId spell : contents->spells) add_spell(map, spell, is_event ? "event" : "box", &object);
  }
}

void add_spell_rows(MapRowBuilder& map) {
  IdSet<HeroId> placed;
  for (const Object& object : map.view.features()) {
    if (object.body) add_spells_of_object(map, object);
    if (const auto* hero = object.body.get<Hero>(); hero != nullptr && hero->hero != HeroId::none) {
      placed.insert(hero->hero);
    }
  }
  for (const PlacedQuest& offer : map.view.derived<Quests>().all) {
    if (offer.quest.exists() && offer.reward != nullptr && offer.reward->type == RewardType::spell) {
      add_spell(map, offer.reward->spell, "seer", &offer.object);
    }
  }
  for (std::int32_t index = 0; const Maybe<HeroSettings>& settings : map.view.header().hero_settings) {
    const HeroId hero{index++};
    if (!settings || !settings->spells || placed.contains(hero)) continue;
    for (const SpellId spell : settings->spells->members()) add_spell(map, spell, "tavern hero", nullptr, hero);
  }
  for_each_action(map.view.map(), [&](const script::Action& action) {
    if (action.type == ActionType::spell) add_spell(map, action.spell, "script", nullptr);
  });
}

}  // namespace

void add_source_rows(MapRowBuilder& map) {
  for (const ArtifactSource& source : map.view.derived<ArtifactSources>().all) {
    const SpellId spell = source.artifact == ArtifactId::spell_scroll ? source.spell : SpellId::none;
    map.rows.add_numbered(Table::artifacts, {{"object", map.id(source.object)},
                                             {"artifact", map.name(source.artifact)},
                                             {"rank", map.rows.name(rank_of(source.artifact, map.view.edition()))},
                                             {"source", map.rows.name(to_string(source.kind))},
                                             {"spell", map.name_if_any(spell)},
                                             {"hero", map.name_if_any(source.hero)}});
    add_spell(map, spell, "scroll", source.object, source.hero);
  }
  add_spell_rows(map);
}

}  // namespace h3m::index::detail
