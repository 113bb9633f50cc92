#include "examples/example.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

// See support/puzzle.hpp for the other letters.
// clang-format off
const Legend portal_legend{
    {'1', piece(ObjectClass::two_way_monolith, 1)}, {'2', piece(ObjectClass::two_way_monolith, 2)},
    {'>', piece(ObjectClass::monolith_entrance)},   {'<', piece(ObjectClass::monolith_exit)},
    {'U', piece(ObjectClass::subterranean_gate)},   {'m', mine(Resource::gold)},
    {'k', tent(Key::red)},                          {'K', border_gate(Key::red)}};

EXAMPLE(counterpart_unused, "The map has a red Keymaster's Tent, but its gate was deleted.",
        "A red Border Gate guards the mine.") {
  return puzzle({repaired ? "m.K.R.k.B" : "m...R.k.B"}, portal_legend);
}

EXAMPLE(gate_pairing_fragile, "Red's gate has no gate below it, so it takes the gate that lies below Blue's gate.",
        "Each gate lies right above its partner.") {
  return puzzle({repaired ? "R.U....X..U.B|..U.......U."
                          : "R.U....X..U.B|.......m.U.XXXXXXXX.U."}, portal_legend);
}

EXAMPLE(gate_unpaired, "The surface has a Subterranean Gate, but the gate underground was deleted.",
        "There is a gate below it.") {
  return puzzle({repaired ? "R.U.B|..U.m" : "R.U.B|....m"}, portal_legend);
}

EXAMPLE(key_tent_missing, "A red Border Gate guards a gold mine, but the map has no red tent.",
        "A red Keymaster's Tent stands in front of the gate.") {
  return puzzle({repaired ? "m.K.R.k.B" : "m.K.R...B"}, portal_legend);
}

EXAMPLE(portal_exit_blocked, "The monolith that leads to a gold mine has free tiles only above it.",
        "The rock beside the monolith is removed.") {
  return puzzle({"B.R.1.X....m",
      repaired ? "XXXXXXX#1..."
               : "XXXXXXX#1#.."}, portal_legend);
}

EXAMPLE(teleport_unpaired, "The exit of a one-way monolith was deleted.", "The map has an exit of the same colour.") {
  return puzzle({repaired ? ">.R.<.B" : ">.R...B"}, portal_legend);
}
// clang-format on

}  // namespace
}  // namespace h3m::test
