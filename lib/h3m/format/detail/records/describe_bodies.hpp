#pragma once

#include "h3m/format/detail/records/describe_events.hpp"
#include "h3m/format/detail/records/describe_quest.hpp"

namespace h3m::detail {

void describe_identifier(auto& io, Identifier& identifier) {
  if (io.since_ab()) io.field({"identifier", Use::identifier}, identifier);
}

void describe(auto& io, Flaggable& flag) {
  io.field("owner", flag.owner);
  io.reserved(flag.reserved, "reserved_owner");
}

void describe(auto& io, AbandonedMine& mine) {
  io.field("resources", mine.resources, SetBytes{4});
  if (!io.since_hota(5)) return;
  io.field("custom_guards", mine.custom_guards);
  const Use use = use_if(mine.custom_guards);
  io.field({"guard", use}, mine.guard, Width::u32);
  io.field({"fewest_guards", use}, mine.fewest_guards);
  io.field({"most_guards", use}, mine.most_guards);
}

void describe(auto& io, FactionChoice& choice) {
  io.field({"town", means::town_link, Use::link}, choice.town);
  if (choice.town == 0) io.field("factions", choice.factions, SetBytes{2});
}

void describe(auto& io, LevelChoice& levels) {
  io.field({"lowest_level", means::shown_from_one}, levels.lowest);
  io.field({"highest_level", means::highest_level}, levels.highest);
}

void describe(auto& io, RandomDwelling& dwelling) {
  describe(io, dwelling.flag);
  describe(io, dwelling.faction);
  describe(io, dwelling.levels);
}

void describe(auto& io, DwellingOfLevel& dwelling) {
  describe(io, dwelling.flag);
  describe(io, dwelling.faction);
}

void describe(auto& io, DwellingOfFaction& dwelling) {
  describe(io, dwelling.flag);
  describe(io, dwelling.levels);
}

void describe(auto& io, Garrison& garrison) {
  describe(io, garrison.flag);
  io.field({"army", means::army}, garrison.army);
  if (io.since_ab()) io.field({"removable", means::usually<1>}, garrison.removable);
  io.reserved(garrison.reserved);
}

void describe(auto& io, Town& town) {
  describe_identifier(io, town.identifier);
  io.field("owner", town.owner);
  io.field("name", town.name);
  io.field({"army", means::army}, town.army);
  io.field("formation", town.formation);
  io.field("custom_buildings", town.custom_buildings);
  if (town.custom_buildings) {
    io.field("built", town.built, building_bits);
    io.field("forbidden", town.forbidden, building_bits);
  } else {
    io.field("has_fort", town.has_fort);
  }
  if (io.since_ab()) io.field("required_spells", town.required_spells, spell_bits);
  io.field("forbidden_spells", town.forbidden_spells, spell_bits);
  if (io.since_hota(1)) io.field({"spell_research", means::usually<1>}, town.spell_research);
  if (io.since_hota(5)) {
    auto count = static_cast<std::uint32_t>(town.special_buildings.size());
    io.field({"special_building_count", means::table_size, Use::storage}, count);
    io.table("special_buildings", town.special_buildings, count, Vocabulary::special_building);
  }
  io.field({"events", means::events}, town.events, Width::u32);
  if (io.since_sod()) io.field("alignment", town.alignment);
  io.reserved(town.reserved);
}

/// Before SoD, experience has no flag.
void describe_early_experience(auto& io, Maybe<std::int32_t>& experience) {
  std::int32_t amount = experience ? *experience : 0;
  io.field("experience", amount);
  if (io.fills()) experience = amount != 0 ? Maybe(amount) : std::nullopt;
}

/// AB stores one spell, none, or "as usual".
void describe_single_spell(auto& io, Maybe<IdSet<SpellId>>& spells) {
  io.require(io.fills() || !spells || spells->size() <= 1, "spell", "an AB hero has one spell at most");
  // The extent less one is the only member, or -1 for none.
  SpellId spell = spells ? static_cast<SpellId>(static_cast<std::int32_t>(spells->extent()) - 1) : SpellId::usual;
  io.field("spell", spell);
  if (!io.fills()) return;
  spells = std::nullopt;
  if (spell != SpellId::usual) spells.enable();
  if (spell != SpellId::usual && spell != SpellId::none) spells->insert(spell);
}

void describe(auto& io, Hero& hero) {
  describe_identifier(io, hero.identifier);
  io.field("owner", hero.owner);
  io.field("hero", hero.hero);
  io.field("name", hero.name);
  if (io.since_sod()) {
    io.field("experience", hero.experience);
  } else {
    describe_early_experience(io, hero.experience);
  }
  io.field({"portrait", Use::cosmetic}, hero.portrait);
  io.field({"secondary_skills", means::identified}, hero.secondary_skills, Width::u32);
  io.field({"army", means::army}, hero.army);
  io.field("formation", hero.formation);
  io.field("equipment", hero.equipment);
  io.field({"patrol_radius", means::patrol_radius}, hero.patrol_radius);
  if (io.since_ab()) {
    io.field("biography", hero.biography);
    io.field("gender", hero.gender);
  }
  if (io.since_sod()) {
    io.field("spells", hero.spells, spell_bits);
    io.field("primary_skills", hero.primary_skills);
  } else if (io.since_ab()) {
    describe_single_spell(io, hero.spells);
  }
  io.reserved(hero.reserved);
  if (io.since_hota(5)) io.field("level", hero.level);
}

void describe(auto& io, LargeStack& stack) {
  io.field({"count", means::count}, stack.count);
  io.field("creature", stack.creature, Width::u32);
}

void describe(auto& io, Placeholder& placeholder) {
  io.field("owner", placeholder.owner);
  io.field("hero", placeholder.hero);
  if (placeholder.hero == HeroId::none) io.field("power_rank", placeholder.power_rank);
  if (!io.since_hota(5)) return;
  io.field("custom_army", placeholder.custom_army);
  io.field({"army", means::army, use_if(placeholder.custom_army)}, placeholder.army);
  io.field("artifacts", placeholder.artifacts, Width::u32);
}

void describe(auto& io, MonsterTreasure& treasure) {
  io.field("message", treasure.message);
  io.field("resources", treasure.resources);
  io.field("artifact", treasure.artifact);
}

void describe(auto& io, Monster& monster) {
  describe_identifier(io, monster.identifier);
  io.field({"count", means::random_if_zero}, monster.count);
  io.field("disposition", monster.disposition);
  io.field({"treasure", means::guard}, monster.treasure);
  io.field("never_flees", monster.never_flees);
  io.field("never_grows", monster.never_grows);
  io.reserved(monster.reserved);
  if (!io.since_hota(3)) return;
  io.field({"aggression", means::usually<-1>, use_if(monster.disposition == Disposition::exact)}, monster.aggression);
  io.field("joins_only_for_money", monster.joins_only_for_money);
  io.field({"joining_percent", means::usually<100>}, monster.joining_percent);
  io.field("upgraded_stack", monster.upgraded_stack, Width::u32);
  io.field({"stacks", means::stacks}, monster.stacks);
  if (!io.since_hota(5)) return;
  io.field("sized_by_value", monster.sized_by_value);
  io.field({"combat_value", use_if(monster.sized_by_value)}, monster.combat_value);
}

void describe(auto& io, Guard& guard) {
  io.field("message", guard.message);
  io.field({"army", means::army}, guard.army);
  io.reserved(guard.reserved);
}

void describe(auto& io, Artifact& artifact) {
  io.field({"guard", means::guard}, artifact.guard);
  if (!io.since_hota(5)) return;
  io.field("pickup_mode", artifact.pickup_mode, Width::u32);
  io.field("pickup_conditions", artifact.pickup_conditions, SetBytes{1});
}

void describe(auto& io, Scroll& scroll) {
  io.field({"guard", means::guard}, scroll.guard);
  io.field("spell", scroll.spell);
  io.reserved(scroll.reserved);
}

void describe(auto& io, ResourcePile& pile) {
  io.field({"guard", means::guard}, pile.guard);
  io.field({"amount", means::random_if_zero}, pile.amount);
  io.reserved(pile.reserved);
}

void describe_contents(auto& io, Contents& contents) {
  io.field({"guard", means::guard}, contents.guard);
  io.field("experience", contents.experience);
  io.field("spell_points", contents.spell_points);
  io.field("morale", contents.morale);
  io.field("luck", contents.luck);
  io.field("resources", contents.resources);
  io.field("primary_skills", contents.primary_skills);
  io.field({"secondary_skills", means::identified}, contents.secondary_skills, Width::u8);
  io.field("artifacts", contents.artifacts, Width::u8);
  io.field("spells", contents.spells, Width::u8);
  io.field("creatures", contents.creatures, Width::u8);
  io.reserved(contents.reserved);
}

void describe_hota_contents(auto& io, Contents& contents) {
  if (!io.since_hota(5)) return;
  io.field("movement_change", contents.movement_change, Width::u32);
  io.field("movement_points", contents.movement_points);
  if (io.since_hota(6)) io.field("difficulties", contents.difficulties, difficulty_bits);
  if (io.since_hota(9)) io.field({"script", means::script_id}, contents.script);
}

void describe(auto& io, PandorasBox& box) {
  describe_contents(io, box.contents);
  if (io.since_hota(5)) io.reserved(box.reserved, "reserved_end");
  describe_hota_contents(io, box.contents);
}

void describe(auto& io, MapEvent& event) {
  describe_contents(io, event.contents);
  io.field("players", event.players, player_bits);
  io.field("for_computers", event.for_computers);
  io.field({"only_once", means::usually<1>}, event.only_once);
  io.reserved(event.reserved, "reserved_end");
  if (io.since_hota(3)) io.field({"for_humans", means::usually<1>}, event.for_humans);
  describe_hota_contents(io, event.contents);
}

void describe(auto& io, Sign& sign) {
  io.field("message", sign.message);
  io.reserved(sign.reserved);
}

void describe(auto& io, Shrine& shrine) {
  io.field({"spell", means::random_if_none}, shrine.spell);
  io.reserved(shrine.reserved);
}

void describe(auto& io, Scholar& scholar) {
  io.field("lesson", scholar.lesson);
  switch (scholar.lesson) {
    case Lesson::primary_skill: io.field("primary_skill", scholar.primary_skill); break;
    case Lesson::secondary_skill: io.field("skill", scholar.skill); break;
    case Lesson::spell: io.field("spell", scholar.spell); break;
    default: io.reserved({&scholar.junk, 1}, "junk");
  }
  io.reserved(scholar.reserved);
}

void describe(auto& io, WitchHut& hut) {
  if (io.since_ab()) io.field("skills", hut.skills, skill_bits);
}

void describe(auto& io, Grail& grail) {
  io.field("radius", grail.radius);
  io.reserved(grail.reserved);
}

}  // namespace h3m::detail
