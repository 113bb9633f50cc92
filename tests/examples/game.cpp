#include "examples/example.hpp"

namespace h3m::test {
namespace {

EXAMPLE(sprite_missing, "A tree has a picture from a mod that is not installed.",
        "The tree has a picture that the game has.") {
  const Map map = two_player_map().with(
      piece(ObjectClass::oak_trees).shaped({"#"}).drawn_as(repaired ? "AVLautr0.def" : "MyOak.def"), {9, 9});
  ExampleInput input(map);
  input.game_sprites = {"AVLautr0.def", town(Player::red).kind.sprite};
  return input;
}

}  // namespace
}  // namespace h3m::test
