#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "h3m/diff/detail/match/pairing.hpp"
#include "h3m/diff/detail/match/revision.hpp"
#include "h3m/merge/detail/merge_context.hpp"

namespace h3m::diff::detail {

/// A file has one byte for each coordinate.
inline constexpr int highest_coordinate = 255;

/// An object as one of the three maps has it.
struct Version {
  const Revision* revision = nullptr;
  const Object* object = nullptr;  ///< Null if that map lacks it.

  explicit operator bool() const { return object != nullptr; }
  [[nodiscard]] const TemplateTraits& traits() const { return revision->traits(*object); }
  [[nodiscard]] Position anchor() const { return revision->anchor(*object); }
  [[nodiscard]] Key template_key() const;
  [[nodiscard]] Node tree() const { return revision->tree(*object); }
  [[nodiscard]] TreePath path() const { return {revision->view(), *object}; }
};

/// The kinds of the edits that turn one version into the other. A move or another template counts as gameplay.
Kinds edits_between(Version before, Version after);

/// Calls the function for each link and position in a tree.
template <class Tree, class Function>
void for_each_reference(Tree& node, const Function& function) {
  if (node.use == Use::link || node.shape == Shape::position) function(node);
  for (Tree& child : node.children) for_each_reference(child, function);
}

/// Where an object stands. That of a hero in a town is counted from the town, so he goes where it goes.
struct Placement {
  std::size_t town = no_index;  ///< An entity.
  Position at;                  ///< The entrance in the result, or the anchor counted from that of the town.
  bool operator==(const Placement&) const = default;
};

Placement placement_of(Version version);

/// One object in the base, in both sides and in the result.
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

}  // namespace h3m::diff::detail
