#include "examples/example.hpp"
#include "h3m/format/gzip.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m::test {
namespace {

EXAMPLE(dwelling_link_invalid, "A random dwelling takes its faction from a town that was deleted.",
        "It takes its faction from a town that is on the map.") {
  const RandomDwelling dwelling{.faction = {.town = repaired ? 7U : 8U}};
  return two_player_map()
      .with(town(Player::none).identified(7), {20, 9})
      .with(piece(ObjectClass::random_dwelling, 0, dwelling), {9, 9});
}

EXAMPLE(header_stale, "A tool changed Red's main town from Tower to Castle, but not the map's header.",
        "The map is saved again in the editor.") {
  Map map = two_player_map();
  if (!repaired) map.header.player(Player::red).main_town->faction = Faction::tower;
  return map;
}

EXAMPLE(identifier_duplicate, "A tool copied a monster together with its identifier.",
        "The copy has its own identifier, for example from `--fix`.") {
  return two_player_map()
      .with(monster(hydra).identified(7), {9, 9})
      .with(monster(hydra).identified(repaired ? 8 : 7), {15, 9});
}

EXAMPLE(main_town_invalid, "A tool moved Red's main town, but the map's header still has the old position.",
        "The main town is chosen again in the editor.") {
  Map map = two_player_map();
  if (!repaired) map.header.player(Player::red).main_town->entrance = {4, 20};
  return map;
}

EXAMPLE(object_level_missing, "A tool removed the underground, but left a monster there.",
        "The monster is on the surface.") {
  return two_player_map().with(monster(hydra), {9, 9, repaired ? 0 : 1});
}

EXAMPLE(quest_target_missing, "A seer asks the hero to defeat a monster that was deleted.",
        "The monster is on the map.") {
  MapBuilder map = two_player_map().with(seers_hut(quest_to_defeat_monster(7), reward_of(spyglass)), {9, 9});
  return repaired ? map.with(monster(hydra).identified(7), {20, 9}) : map;
}

EXAMPLE(template_index_invalid, "A tool removed the last template, but an object still uses it.",
        "The map is restored from a backup.") {
  Bytes data = write_map_data(two_player_map().with(boulder(), {9, 9}));
  // The boulder's template index stands before 5 reserved bytes and the count of the timed events.
  if (!repaired) ++data[data.size() - usual_tail_size - 4 - 5 - 4];
  return pack(data, Container(1));
}

}  // namespace
}  // namespace h3m::test
