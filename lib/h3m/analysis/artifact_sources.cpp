#include "h3m/analysis/artifact_sources.hpp"

#include "h3m/analysis/detail/objects_by_body.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/scripts.hpp"

namespace h3m {
namespace {

using SourceKind = ArtifactSource::Kind;

void add_source(std::vector<ArtifactSource>& sources, const Item& item, ArtifactSource where) {
  if (item.artifact == ArtifactId::none) return;
  where.artifact = item.artifact;
  where.spell = item.spell;
  sources.push_back(where);
}

void add_equipment(std::vector<ArtifactSource>& sources, const Equipment& equipment, const ArtifactSource& where) {
  for (const Item& item : equipment.worn) add_source(sources, item, where);
  for (const Item& item : equipment.backpack) add_source(sources, item, where);
}

/// The outcome with which a HotA object gives its chosen artifact; nothing if it never gives one.
std::optional<std::int32_t> artifact_outcome(ObjectClass type) {
  switch (type) {
    case ObjectClass::shipwreck_survivor:
    case ObjectClass::warriors_tomb:
    case ObjectClass::wagon:
    case ObjectClass::border_gate: return 0;  // The grave.
    case ObjectClass::corpse: return 1;
    case ObjectClass::sea_chest: return 2;
    case ObjectClass::treasure_chest: return 3;
    default: return std::nullopt;
  }
}

void add_site(std::vector<ArtifactSource>& sources, const Object& object, ObjectClass type) {
  const auto add = [&](const Item& item) { add_source(sources, item, {{}, SourceKind::site, &object}); };
  if (const auto* find = object.body.get<Find>(); find != nullptr && find->outcome == artifact_outcome(type))
    add({find->artifact});
  if (const auto* stash = object.body.get<Stash>(); stash != nullptr && stash->outcome == artifact_outcome(type))
    add({stash->artifact});
  if (const auto* bank = object.body.get<CreatureBank>()) {
    for (const ArtifactId artifact : bank->artifacts) add({artifact});
  }
  if (const auto* market = object.body.get<BlackMarket>()) {
    for (const Item& item : market->artifacts) add(item);
  }
}

void add_object(std::vector<ArtifactSource>& sources, const MapView& view, const Object& object) {
  const auto add = [&](const Item& item, SourceKind kind) { add_source(sources, item, {{}, kind, &object}); };
  if (view.type(object) == ObjectClass::artifact) {
    add({ArtifactId{view.subclass(object)}}, SourceKind::lying);
  } else if (const auto* scroll = object.body.get<Scroll>()) {
    add({ArtifactId::spell_scroll, scroll->spell}, SourceKind::lying);
  } else if (const auto* monster = object.body.get<Monster>()) {
    if (monster->treasure) add({monster->treasure->artifact}, SourceKind::monster);
  } else if (const auto* hero = object.body.get<Hero>()) {
    const HeroSettings* settings = settings_of(view.map(), hero->hero);
    const Maybe<Equipment>& equipment = hero->equipment || settings == nullptr ? hero->equipment : settings->equipment;
    if (equipment) add_equipment(sources, *equipment, {{}, SourceKind::hero, &object, {}, hero->hero});
  } else if (const auto* placeholder = object.body.get<Placeholder>()) {
    for (const Item& item : placeholder->artifacts) add(item, SourceKind::hero);
  } else if (const Contents* contents = contents_of(object)) {
    const SourceKind kind = view.type(object) == ObjectClass::event ? SourceKind::event : SourceKind::box;
    for (const Item& item : contents->artifacts) add(item, kind);
  } else {
    add_site(sources, object, view.type(object));
  }
}

}  // namespace

std::string_view to_string(ArtifactSource::Kind kind) {
  constexpr std::array<std::string_view, 9> words{"lying", "hero", "tavern hero", "monster", "box",
                                                  "event", "seer", "site",        "script"};
  return words.at(static_cast<std::size_t>(kind));
}

ArtifactSources::ArtifactSources(const MapView& view) {
  IdSet<HeroId> placed;
  const auto givers = objects_with<Artifact, Scroll, Hero, Placeholder, PandorasBox, MapEvent, BlackMarket>(
      view, [](const Monster& monster) { return static_cast<bool>(monster.treasure); },
      [](const Find& find) { return find.artifact != ArtifactId::none; },
      [](const Stash& stash) { return stash.artifact != ArtifactId::none; },
      [](const CreatureBank& bank) { return !bank.artifacts.empty(); });
  for (const Object& object : givers) {
    add_object(all, view, object);
    if (const auto* hero = object.body.get<Hero>(); hero != nullptr && hero->hero != HeroId::none)
      placed.insert(hero->hero);
  }
  for (const PlacedQuest& offer : view.derived<Quests>().all) {
    if (offer.reward == nullptr || offer.reward->type != RewardType::artifact) continue;
    add_source(all, offer.reward->artifact,
               {{}, SourceKind::seer, &offer.object, {}, HeroId::none, &offer.quest, offer.repeatable});
  }
  for (std::int32_t index = 0; const Maybe<HeroSettings>& settings : view.header().hero_settings) {
    const HeroId hero{index++};
    if (settings && settings->equipment && !placed.contains(hero))
      add_equipment(all, *settings->equipment, {{}, SourceKind::tavern_hero, nullptr, {}, hero});
  }
  for_each_action(view.map(), [&](const script::Action& action) {
    if (action.type != ActionType::artifact || action.transfer != Transfer::give) return;
    add_source(all, {action.artifact, action.spell}, {.kind = SourceKind::script, .repeatable = true});
  });
}

const HeroSettings* settings_of(const Map& map, HeroId hero) {
  const auto index = static_cast<std::size_t>(hero);
  const auto& settings = map.header.hero_settings;
  return index < settings.size() && settings[index] ? &*settings[index] : nullptr;
}

}  // namespace h3m
