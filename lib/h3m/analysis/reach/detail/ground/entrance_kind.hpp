#pragma once

#include <cstdint>
#include <optional>

#include "h3m/analysis/map_view.hpp"

/// What an object's entrance does to a route.
namespace h3m {

/// Where entrances share a tile, the one that comes last here decides.
enum class EntranceKind : std::uint8_t {
  invisible,  ///< An event or the Grail's site.
  pickup,     ///< Gone after a visit or a fight.
  walkable,   ///< Most buildings.
  prison,     ///< Gone after a visit, which cannot come from the north.
  boat,       ///< Boarded from the shore; in the way of other boats until then.
  gate,       ///< Tests each player, and stays.
  guard,      ///< Gone for everybody once one player has satisfied it.
  dead_end,   ///< Visited from a neighbouring tile and never removed, or the entrance of a one-way monolith.
};

EntranceKind entrance_kind_of(const MapView& view, const Object& object);

/// Whether the whole object leaves the map once it has been visited, satisfied or boarded.
bool is_removed_by_a_visit(const ObjectTemplate& kind);

/// Whether the entrance can be entered from the three tiles above it, and left towards them.
bool opens_to_the_north(ObjectClass type);

/// False for what works without a visit, such as an Eye of the Magi, and for scenery with an entrance.
bool is_meant_to_be_visited(const MapView& view, const Object& object);

/// The key that a border guard or a border gate asks for. Nothing for any other object, such as HotA's quest gate.
std::optional<Key> key_needed(const MapView& view, const Object& object);

/// Whether the object is one of HotA's airships or a yard that builds them.
bool gives_an_airship(const MapView& view, const Object& object);

}  // namespace h3m
