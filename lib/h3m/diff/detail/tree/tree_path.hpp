#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/diff/change.hpp"
#include "h3m/diff/detail/tree/field_tree.hpp"
#include "h3m/format/detail/field_path.hpp"

namespace h3m::diff::detail {

/// Where a field is, for people and for programs.
struct FieldLocation {
  Topic topic = Topic::settings;
  std::string subject;
  std::optional<Position> position;
  std::string field;
  std::string label;
  std::optional<Subtopic> subtopic;
};

/// A change at that place, with no values yet.
Change change_at(FieldLocation where, Op op, Kind kind);

/// A FieldPath in a tree, with the node at each step. The values in the nodes give the steps their names.
class TreePath {
 public:
  /// In the settings of a map or a campaign, which is the subject unless the way leads into a player, an event or the
  /// like.
  explicit TreePath(std::string_view whole) : whole_(whole) {}

  /// In the body of an object.
  TreePath(const MapView& view, const Object& object) : view_(&view), object_(&object) {}

  /// Goes down to a child of the last node for as long as it lives.
  class Step {
   public:
    Step(TreePath& path, const Node& node, std::size_t index = 0) : path_(path) { path.enter(node, index); }
    Step(const Step&) = delete;
    Step& operator=(const Step&) = delete;
    ~Step() {
      path_.fields_.leave();
      path_.nodes_.pop_back();
    }

   private:
    TreePath& path_;
  };

  /// Without `numbered`, the label does not count the elements of lists that can grow, so an insertion leaves it alone.
  [[nodiscard]] FieldLocation location(bool numbered = true) const;

 private:
  void enter(const Node& node, std::size_t index);
  [[nodiscard]] std::string subject_at(std::size_t depth) const;
  [[nodiscard]] std::string label_at(std::size_t depth, bool numbered) const;
  [[nodiscard]] std::string key_at(std::size_t depth) const;

  std::string_view whole_;
  const MapView* view_ = nullptr;
  const Object* object_ = nullptr;
  h3m::detail::FieldPath fields_;
  std::vector<const Node*> nodes_;
};

}  // namespace h3m::diff::detail
