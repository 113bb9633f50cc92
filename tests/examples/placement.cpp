#include "examples/example.hpp"

namespace h3m::test {
namespace {

/// The lake reaches from (10, 10) to (20, 20).
MapBuilder map_with_lake() { return two_player_map().with_terrain(Terrain::water, {10, 10}, {20, 20}); }

EXAMPLE(coast_flag_mismatch, "A tool painted a lake and did not mark its west shore as coast.",
        "The shore is painted again in the editor.") {
  Map map = map_with_lake().with(piece(ObjectClass::boat), {20, 15});
  for (int y = 9; y <= 21 && !repaired; ++y) map.tile({9, y}).flags = 0;
  return map;
}

EXAMPLE(entrance_off_map, "A gold mine stands so far south that its entrance is outside the map.",
        "The mine is moved to the north.") {
  return two_player_map().with(mine(Resource::gold), {15, repaired ? 34 : 36});
}

EXAMPLE(entrance_overlap, "A well stands on the entrance of a gold mine.", "The well stands beside the mine.") {
  return two_player_map()
      .with(piece(ObjectClass::magic_well), {repaired ? 11 : 9, 9})
      .with(mine(Resource::gold), {9, 9});
}

EXAMPLE(grail_site_invalid, "The Grail is buried in a lake.", "It is buried on land.") {
  return map_with_lake()
      .with(piece(ObjectClass::obelisk), {2, 2})
      .with(piece(ObjectClass::grail), {repaired ? 24 : 15, 15});
}

EXAMPLE(guard_on_water, "The monster that guards an artifact on the shore stands in the water.",
        "The monster stands on land.") {
  return map_with_lake().with(artifact(spyglass), {9, 15}).with(monster(hydra), {repaired ? 8 : 10, 15});
}

EXAMPLE(object_limit_exceeded, "The map has 33 Arenas.", "It has 32.") {
  MapBuilder map = two_player_map();
  for (int x = 0; x < (repaired ? 32 : 33); ++x) map.with(piece(ObjectClass::arena), {x, 5});
  return map;
}

EXAMPLE(object_wrong_terrain, "Red's hero starts in a lake, without a boat.", "The hero starts on the shore.") {
  return map_with_lake().with(hero(Player::red, orrin), {repaired ? 8 : 12, 15});
}

EXAMPLE(shipyard_no_launch, "A shipyard stands one tile too far from the lake.", "It stands at the shore.") {
  return map_with_lake().with(piece(ObjectClass::shipyard), {repaired ? 8 : 7, 15});
}

EXAMPLE(tile_sprite_invalid, "A tool gave a grass tile picture 200, which grass does not have.",
        "The tile is painted again, or `--fix` gives it plain grass.") {
  Map map = two_player_map();
  if (!repaired) map.tile({9, 9}).terrain_frame = 200;
  return map;
}

}  // namespace
}  // namespace h3m::test
