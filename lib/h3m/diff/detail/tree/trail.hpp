#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/diff/change.hpp"
#include "h3m/diff/detail/tree/field_tree.hpp"

namespace h3m::diff::detail {

/// Where a field is, for people and for programs.
struct Whereabouts {
  Topic topic = Topic::settings;
  std::string subject;
  std::optional<Position> position;
  std::string field;
  std::string label;
};

/// A change at that place, with no values yet.
Change change_at(Whereabouts where, Op op, Kind kind);

/// The way from the root of a tree down to one of its fields.
class Trail {
 public:
  /// In the settings of a map or a campaign, which is the subject unless the way leads into a player, an event or the
  /// like.
  explicit Trail(std::string_view whole) : whole_(whole) {}

  /// In the body of an object.
  Trail(const MapView& view, const Object& object) : view_(&view), object_(&object) {}

  /// Goes down to a child of the last node for as long as it lives.
  class Step {
   public:
    Step(Trail& trail, const Node& node, std::size_t index = 0) : trail_(trail) {
      trail.path_.push_back({&node, index});
    }
    Step(const Step&) = delete;
    Step& operator=(const Step&) = delete;
    ~Step() { trail_.path_.pop_back(); }

   private:
    Trail& trail_;
  };

  /// Without `numbered`, the label does not count the elements of lists that can grow, so an insertion leaves it alone.
  [[nodiscard]] Whereabouts whereabouts(bool numbered = true) const;

 private:
  struct Stop {
    const Node* node;
    std::size_t index;
  };

  [[nodiscard]] std::string subject_at(std::size_t depth) const;
  [[nodiscard]] std::string label_at(std::size_t depth, bool numbered) const;
  [[nodiscard]] std::string key_at(std::size_t depth) const;

  std::string_view whole_;
  const MapView* view_ = nullptr;
  const Object* object_ = nullptr;
  std::vector<Stop> path_;
};

}  // namespace h3m::diff::detail
