#include "examples/example.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

// See support/puzzle.hpp for the other letters.
// clang-format off
const Legend route_legend{
    {'k', tent(Key::red)},                        {'K', border_gate(Key::red)},
    {'>', piece(ObjectClass::monolith_entrance)}, {'<', piece(ObjectClass::monolith_exit)},
    {'1', piece(ObjectClass::two_way_monolith)},  {'m', mine(Resource::gold)},
    {'M', monster(hydra)}};

EXAMPLE(entrance_walled_in, "Rocks cover the tiles beside and below the entrance of a gold mine.",
        "The rock below the entrance is removed.") {
  return puzzle({"..........",
                 "R........B",
                 "....#m#...",
      repaired ? "....#.#..."
               : "....###...",
                 ".........."}, route_legend);
}

EXAMPLE(guard_bypassable, "A monster guards a pass, but the wall beside it has a gap.", "A rock closes the gap.") {
  return puzzle({"R....",
                 ".....",
      repaired ? "#M###"
               : "#M#.#",
                 ".....",
                 "....B"}, route_legend);
}

EXAMPLE(lock_cycle, "A red Border Gate guards a gold mine. The only red tent is behind that gate too.",
        "The tent stands in front of the gate.") {
  return puzzle({repaired ? "m...K.R.k.B" : "m.k.K.R...B"}, route_legend);
}

EXAMPLE(object_unreachable, "A rock closes the only path to a treasure chest.", "The rock is removed.") {
  return puzzle({repaired ? "$...R.B" : "$.#.R.B"}, route_legend);
}

EXAMPLE(objective_unreachable, "Red must defeat Blue, but a rock closes the only pass between them.",
        "The rock is removed.") {
  return puzzle({"..m..X..m..",
      repaired ? "R.........B"
               : "R....#....B",
                 ".....X....."}, route_legend);
}

EXAMPLE(one_way_trap, "A one-way monolith leads to a valley with a gold mine and no way out.",
        "A pair of two-way monoliths leads there and back.") {
  return puzzle({repaired ? "B.R.1X1..m" : "B.R.>X<..m"}, route_legend);
}

EXAMPLE(start_enclosed, "The goal is to gather gold, and a rock closes the only way out of Red's valley.",
        "The rock is removed.") {
  const Victory gather_gold{.type = VictoryType::accumulate_resource, .resource = Resource::gold, .amount = 200'000};
  return puzzle({"...X.......",
      repaired ? "R.........B"
               : "R..#......B",
                 "...X...m..."}, route_legend).edit([&](Map& map) { map.header.victory = gather_gold; });
}
// clang-format on

}  // namespace
}  // namespace h3m::test
