#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"

#include <array>

namespace h3m {
namespace {

constexpr bool is_picked_up(ObjectClass type) {
  switch (type) {
    using enum ObjectClass;
    case pandoras_box:
    case campfire:
    case flotsam:
    case ocean_bottle:
    case random_resource:
    case resource:
    case scholar:
    case sea_chest:
    case shipwreck_survivor:
    case spell_scroll:
    case treasure_chest:
    case hota_pickup:
    case hero_placeholder: return true;
    default: return is_artifact(type) || is_monster(type) || is_hero(type);
  }
}

/// Boats and border gates have exceptions.
constexpr EntranceKind usual_entrance_kind(ObjectClass type) {
  switch (type) {
    using enum ObjectClass;
    case event:
    case grail:
    case anchor_point: return EntranceKind::invisible;
    case prison: return EntranceKind::prison;
    case boat: return EntranceKind::boat;
    case border_gate: return EntranceKind::gate;
    case border_guard:
    case quest_guard: return EntranceKind::guard;
    case buoy:
    case corpse:
    case mermaids:
    case shipwreck:
    case sirens:
    case tavern:
    case monolith_entrance: return EntranceKind::dead_end;
    default: return is_picked_up(type) ? EntranceKind::pickup : EntranceKind::walkable;
  }
}

constexpr bool is_open_to_the_north(ObjectClass type) {
  switch (type) {
    using enum ObjectClass;
    case anchor_point:
    case boat:
    case border_guard:
    case border_gate:
    case quest_guard:
    case buoy:
    case corpse:
    case event:
    case grail:
    case shipwreck:
    case whirlpool: return true;
    default: return is_picked_up(type) || is_garrison(type);
  }
}

struct ClassTraits {
  EntranceKind entrance_kind = EntranceKind::walkable;
  bool opens_to_the_north = false;
  bool is_removed = false;
};

/// They are asked of every object, and the branches above would often be mispredicted.
constexpr auto class_traits = [] {
  std::array<ClassTraits, 256> table{};
  for (std::size_t number = 0; number < table.size(); ++number) {
    using enum EntranceKind;
    const auto type = static_cast<ObjectClass>(number);
    const EntranceKind kind = usual_entrance_kind(type);
    table[number] = {kind, is_open_to_the_north(type),
                     kind == pickup || kind == prison || kind == boat || kind == guard};
  }
  return table;
}();

ClassTraits traits_of(ObjectClass type) {
  const auto number = static_cast<std::size_t>(type);
  return number < class_traits.size() ? class_traits[number] : ClassTraits{};
}

bool stands_on_land(const MapView& view, const Object& object) {
  const Position at = view.position(object);
  return view.map().contains(at) && view.map().tile(at).terrain != Terrain::water;
}

bool is_grave(const MapView& view, const Object& object) {
  return view.edition().since_hota() && view.subclass(object) == subclasses::grave;
}

}  // namespace

EntranceKind entrance_kind_of(const MapView& view, const Object& object) {
  const ObjectClass type = view.type(object);
  if (type == ObjectClass::boat && gives_an_airship(view, object) && stands_on_land(view, object))
    return EntranceKind::pickup;
  if (type == ObjectClass::border_gate && is_grave(view, object)) return EntranceKind::walkable;
  return traits_of(type).entrance_kind;
}

bool is_removed_by_a_visit(const ObjectTemplate& kind) {
  return traits_of(kind.object_class).is_removed && kind.has_entrance();
}

bool opens_to_the_north(ObjectClass type) { return traits_of(type).opens_to_the_north; }

bool is_meant_to_be_visited(const MapView& view, const Object& object) {
  const ObjectClass type = view.type(object);
  return view.template_of(object).has_entrance() && !is_scenery(type) && type != ObjectClass::eye_of_the_magi &&
         type != ObjectClass::cover_of_darkness && entrance_kind_of(view, object) != EntranceKind::invisible;
}

std::optional<Key> key_needed(const MapView& view, const Object& object) {
  const ObjectClass type = view.type(object);
  const bool is_gate = type == ObjectClass::border_gate && !object.body && !is_grave(view, object);
  if (!is_gate && type != ObjectClass::border_guard) return std::nullopt;
  return Key{view.subclass(object)};
}

bool gives_an_airship(const MapView& view, const Object& object) {
  if (!view.edition().since_hota()) return false;
  return (view.type(object) == ObjectClass::boat && view.subclass(object) == subclasses::airship) ||
         (view.type(object) == ObjectClass::shipyard && view.subclass(object) == subclasses::airship_yard);
}

}  // namespace h3m
