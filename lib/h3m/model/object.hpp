#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "h3m/model/body.hpp"
#include "h3m/model/edition.hpp"
#include "h3m/model/object_class.hpp"

namespace h3m {

/// Tiles of an object's grid, which is 8 wide and 6 high: a byte per row, top row first, bit 0 leftmost. The object's
/// anchor is the bottom right tile.
using Mask = std::array<std::uint8_t, 6>;

/// The mask as one number, with the top row in the lowest byte.
constexpr std::uint64_t bits_of(const Mask& mask) {
  const auto row = [&](std::size_t index) { return std::uint64_t{mask[index]} << 8 * index; };
  return row(0) | row(1) | row(2) | row(3) | row(4) | row(5);
}

/// Calls `function(Position)` for each tile of the mask, in reading order. Tiles may lie outside the map.
template <class Function>
void for_each_tile(const Mask& mask, Position anchor, Function&& function) {
  for (std::uint64_t bits = bits_of(mask); bits != 0; bits &= bits - 1) {
    const int bit = std::countr_zero(bits);
    function(Position{anchor.x - 7 + bit % 8, anchor.y - 5 + bit / 8, anchor.z});
  }
}

/// What the objects of one kind and look share.
struct ObjectTemplate {
  Text sprite;  ///< The name of a DEF file, in any letter case.
  Mask passable{0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
  Mask entrances{};
  IdSet<Terrain> terrains;         ///< Where the editor allows it.
  IdSet<Terrain> editor_terrains;  ///< Under which terrains the editor lists it.
  ObjectClass object_class{};
  std::int32_t subclass = 0;  ///< A creature, an artifact, a faction, a hero class, a key: it depends on the class.
  EditorGroup editor_group{};
  Flag flat;  ///< Drawn below other objects.
  Reserved<16> reserved{};

  [[nodiscard]] Mask blocked() const;
  [[nodiscard]] bool has_entrance() const { return bits_of(entrances) != 0; }
  bool operator==(const ObjectTemplate&) const = default;
};

struct Object {
  Position anchor;  ///< May lie past the right or bottom edge.
  std::uint32_t template_index = 0;
  Reserved<5> reserved{};
  Body body;  ///< Of the kind that `body_kind_for` gives for its template.
  bool operator==(const Object&) const = default;
};

/// The body that objects of this template have in this edition. Unknown classes have none.
BodyKind body_kind_for(const ObjectTemplate& kind, Edition edition);

/// The body that the editor gives a newly placed object of this template.
Body default_body(const ObjectTemplate& kind, Edition edition);

// Members that several bodies have. Each is null for an object without one.

const Player* owner_field(const Object& object);
const Identifier* identifier_field(const Object& object);
const Contents* contents_of(const Object& object);
const FactionChoice* faction_choice_of(const Object& object);
const LevelChoice* level_choice_of(const Object& object);

/// Of an artifact, a scroll, a resource, a box or an event, if it has one.
const Guard* guard_of(const Object& object);

/// The troops of a hero, a town, a garrison or a guard, if the author has set them.
const Army* army_of(const Object& object);

inline Player* owner_field(Object& object) { return const_cast<Player*>(owner_field(std::as_const(object))); }
inline Identifier* identifier_field(Object& object) {
  return const_cast<Identifier*>(identifier_field(std::as_const(object)));
}

/// `none` for what is neutral or cannot be owned.
inline Player owner_of(const Object& object) {
  const Player* owner = owner_field(object);
  return owner != nullptr ? *owner : Player::none;
}

}  // namespace h3m
