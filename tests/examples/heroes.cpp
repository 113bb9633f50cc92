#include <functional>
#include "examples/example.hpp"

namespace h3m::test {
namespace {

MapBuilder red_orrin_with(const std::function<void(Hero&)>& change) {
  return two_player_map().with(hero(Player::red, orrin).set<Hero>(std::cref(change)), {8, 30});
}

EXAMPLE(army_stack_invalid, "Orrin leads 40,000 Pikemen in one stack.", "He leads 30,000.") {
  const std::uint16_t count = repaired ? 30'000 : 40'000;
  return red_orrin_with([&](Hero& body) { body.army.enable()[0] = {pikeman, count}; });
}

EXAMPLE(hero_artifact_slot, "Orrin has the Spyglass in the slot for a helmet.",
        "It is in a slot for miscellaneous artifacts.") {
  const Slot slot = repaired ? Slot::misc_1 : Slot::head;
  return for_target(Engine::vcmi, red_orrin_with([&](Hero& body) { body.equipment.enable()[slot] = {spyglass}; }));
}

EXAMPLE(hero_duplicate, "Red starts with Orrin, and Orrin is also in a prison.", "The prisoner is Valeska.") {
  return two_player_map().with(hero(Player::red, orrin), {8, 30}).with(prison(repaired ? valeska : orrin), {15, 9});
}

EXAMPLE(hero_experience_hang, "Orrin has the most experience that the file can store.", "He has 1,000,000,000.") {
  return red_orrin_with([&](Hero& body) { body.experience = repaired ? 1'000'000'000 : 2'147'483'647; });
}

EXAMPLE(hero_owner_invalid, "A hero outside a prison belongs to nobody.", "The hero belongs to Blue.") {
  return two_player_map().with(hero(repaired ? Player::blue : Player::none, orrin), {15, 9});
}

EXAMPLE(hero_placed_but_hireable, "Red starts with Orrin, and the taverns may offer Orrin too.",
        "Orrin has no tick in the map's list of heroes.") {
  Map map = two_player_map().with(hero(Player::red, orrin), {8, 30});
  if (!repaired) map.header.available_heroes.insert(orrin);
  return map;
}

EXAMPLE(hero_pool_too_small, "A map with two players allows only 4 heroes.", "It allows 30 heroes.") {
  return two_player_map().edit(
      [&](Map& map) { map.header.available_heroes = IdSet<HeroId>::first(repaired ? 30 : 4); });
}

EXAMPLE(hero_skills_invalid, "A tool gave Orrin Wisdom at level 4, one above Expert.", "He has Expert Wisdom.") {
  const SecondarySkill wisdom{SkillId::wisdom, repaired ? Mastery::expert : Mastery{4}};
  return red_orrin_with([&](Hero& body) { body.secondary_skills.enable() = {wisdom}; });
}

EXAMPLE(placeholder_outside_campaign, "A map was taken out of a campaign, and still has a hero placeholder.",
        "A real hero stands there.") {
  return two_player_map().with(repaired ? hero(Player::red, orrin) : placeholder_of(Player::red), {8, 30});
}

}  // namespace
}  // namespace h3m::test
