#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <span>
#include <vector>

#include "h3m/model/map.hpp"

/// A map in which each object has an identity that no file shows. It uses nothing of the code for comparing and
/// merging, so it can say what a merge has to give.
namespace h3m::test {

using Identity = std::size_t;
inline constexpr Identity nobody = static_cast<Identity>(-1);

struct TrackedObject {
  bool exists = false;
  Position place;            ///< Its entrance, in the positions of the start map.
  Object object;             ///< Its anchor is not used.
  Identity target = nobody;  ///< The monster that a quest guard was linked to.
  bool operator==(const TrackedObject&) const = default;
};

/// Where the start map lies on the canvas.
struct Frame {
  int size = 0;
  Position offset;
  int levels = 1;
  bool swapped = false;

  [[nodiscard]] Position to_canvas(Position at) const {
    return {at.x + offset.x, at.y + offset.y, swapped ? 1 - at.z : at.z};
  }
  [[nodiscard]] Position to_start(Position at) const {
    return {at.x - offset.x, at.y - offset.y, swapped ? 1 - at.z : at.z};
  }
  [[nodiscard]] bool shows(Position place) const;
};

/// What a position in the header names: an object, or else a place.
struct HeaderTarget {
  Identity object = nobody;
  Position place = any_town;  ///< With an object, it is counted from that.
  bool operator==(const HeaderTarget&) const = default;
};

struct TrackedMap {
  /// `spare` is the number of identities that are kept for new objects.
  TrackedMap(const Map& map, std::size_t spare);

  const Map* start;
  std::vector<TrackedObject> objects;  ///< By identity. Those of the start map come first.
  Identity first_new;                  ///< The objects that a script adds get the identities from this one on.
  std::vector<Identity> order;
  Frame frame;
  std::map<Position, Terrain> painted;
  VictoryType victory;
  std::array<HeaderTarget, player_count + 2> targets;  ///< The main towns, the victory and the loss.
  Identifier renumbering = 0;

  static constexpr std::size_t victory_target = player_count;

  [[nodiscard]] const ObjectTemplate& template_of(Identity identity) const {
    return start->template_of(objects[identity].object);
  }

  /// Whether the object fits the canvas. One that was outside the start map already only has to fit the file.
  [[nodiscard]] bool fits(Identity identity) const;

  [[nodiscard]] Map to_map() const;
};

/// A field of a body that the scripts edit.
struct EditableField {
  std::function<bool(const Object&)> is_in;
  std::function<void(const Object& from, Object& to)> copy;
  std::function<void(Object&, int value)> set;  ///< To one of a few values, so that objects often look alike.

  [[nodiscard]] bool differs(const Object& one, const Object& other) const;
};

std::span<const EditableField> editable_fields();

/// Whether two maps are equal but for the order of objects and templates, and the numbering of identifiers.
bool same_map(Map one, Map other);

}  // namespace h3m::test
