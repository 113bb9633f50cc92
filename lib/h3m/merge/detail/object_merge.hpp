#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "h3m/diff/detail/match/pairing.hpp"
#include "h3m/diff/detail/match/revision.hpp"
#include "h3m/merge/detail/arbiter.hpp"

namespace h3m::diff::detail {

/// An object as one of the three maps has it.
struct Version {
  const Revision* revision = nullptr;
  const Object* object = nullptr;  ///< Null if that map lacks it.

  explicit operator bool() const { return object != nullptr; }
  [[nodiscard]] const Likeness& likeness() const { return revision->likeness(*object); }
  [[nodiscard]] Node tree() const { return revision->tree(*object); }
  [[nodiscard]] TreePath path() const { return {revision->view(), *object}; }
};

/// Where an object stands. That of a hero in a town is counted from the town, so he goes where it goes.
struct Placement {
  std::size_t town = nowhere;  ///< An entity.
  Position at;                 ///< The entrance on the map, or the anchor counted from that of the town.
  bool operator==(const Placement&) const = default;
};

Placement placement_of(Version version);

/// One object through the merge.
struct Entity {
  Version base;
  Version ours;
  Version theirs;
  Version source;  ///< Whose template and body it gets. Empty if it is not in the result.
  Placement placement;
  std::optional<Node> body;  ///< The merged body, unless that of the source will do as it is.

  [[nodiscard]] Version of(Party party) const { return party == Party::ours ? ours : theirs; }

  /// Makes it just what it is in one map, where it may be absent.
  void take(Version version);
};

struct MergedObjects {
  std::vector<Entity> entities;    ///< Those of the base come first, in its order.
  std::vector<std::size_t> order;  ///< For drawing.

  /// Of an entity that is in the result.
  [[nodiscard]] Position anchor_of(const Entity& entity) const;
  [[nodiscard]] Position position_of(const Entity& entity) const;
};

/// Matches the objects of three revisions, gives the revisions their entities, and merges each object on its own.
MergedObjects merge_objects(Revision& base, Revision& ours, Revision& theirs, Arbiter& arbiter);

}  // namespace h3m::diff::detail
