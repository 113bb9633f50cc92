#include "examples/example.hpp"

namespace h3m::test {
namespace {

MapBuilder map_with_town(const Piece& third_town) { return two_player_map().with(third_town, {10, 10}); }

EXAMPLE(town_alignment_invalid, "A random town is set to \"same as Tan\", but Tan does not take part.",
        "It is set to \"same as Blue\".") {
  const auto align = [&](Town& body) { body.alignment = repaired ? Alignment::as_blue : Alignment::as_tan; };
  return map_with_town(town(Player::none, Faction::none).set<Town>(align));
}

EXAMPLE(town_building_conflict, "A town's Fort is both built and disabled.",
        "The Fort is built, and the Citadel is disabled.") {
  return map_with_town(town_with_buildings(Player::red, Faction::castle, {Building::fort},
                                           {repaired ? Building::citadel : Building::fort}));
}

EXAMPLE(town_building_not_in_faction, "A Tower with a Mage Guild of level 4 was changed into a Stronghold.",
        "The guild ends at level 3.") {
  IdSet<Building> built{Building::mage_guild_1, Building::mage_guild_2, Building::mage_guild_3};
  if (!repaired) built.insert(Building::mage_guild_4);
  return map_with_town(town_with_buildings(Player::red, Faction::stronghold, built));
}

EXAMPLE(town_hero_conflict, "Orrin stands in the gate of Red's main town, and that town also generates a hero.",
        "The town generates no hero.") {
  return two_player_map().with(hero(Player::red, orrin), red_gate).edit([&](Map& map) {
    map.header.player(Player::red).main_town->generates_hero = !repaired;
  });
}

EXAMPLE(town_shipyard_landlocked, "A town has a Shipyard, but the water begins three tiles below its gate.",
        "The water begins two tiles below the gate.") {
  return map_with_town(town_with_buildings(Player::red, Faction::castle, {Building::shipyard}))
      .with_terrain(Terrain::water, {6, repaired ? 12 : 13}, {14, 20});
}

EXAMPLE(town_spells_conflict, "A town must have Fly in its Mage Guild, but the map bans Fly.", "The map allows Fly.") {
  Map map = map_with_town(
      town(Player::red, Faction::tower).set<Town>([](Town& body) { body.required_spells = {SpellId::fly}; }));
  if (!repaired) map.header.banned_spells = {SpellId::fly};
  return map;
}

}  // namespace
}  // namespace h3m::test
