#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "h3m/diff/detail/match/key.hpp"
#include "h3m/diff/detail/match/transform.hpp"
#include "h3m/diff/detail/tree/field_tree.hpp"

namespace h3m::diff::detail {

/// What matching needs to know of a template.
struct TemplateTraits {
  Position entrance;  ///< From the anchor to where the editor shows the object.
  Key type;           ///< Class and subclass.
  Key family;         ///< Shared by the types that one edit turns into each other, such as all monsters.
  Key footprint;      ///< The tiles blocked and entered, counted from the entrance.
  Key look;
  bool is_scenery;  ///< It does nothing but block tiles, if that.
};

/// One of the maps that are compared or merged.
class Revision {
 public:
  /// Borrows the map, unless it has to be converted to `edition`.
  Revision(const Map& map, const TextDecoder& text, Edition edition);
  Revision(const Revision&) = delete;
  Revision& operator=(const Revision&) = delete;

  [[nodiscard]] const Map& map() const { return view_.map(); }
  [[nodiscard]] const MapView& view() const { return view_; }
  [[nodiscard]] const Origin& origin() const { return origin_; }
  void set_entities(std::vector<std::size_t> entities) { origin_.entities = std::move(entities); }

  [[nodiscard]] std::size_t object_count() const { return map().objects.size(); }
  [[nodiscard]] const Object& object(std::size_t index) const { return map().objects[index]; }
  [[nodiscard]] const TemplateTraits& traits(const Object& object) const { return traits_[object.template_index]; }

  /// From its own positions to the aligned ones, which all the revisions of a comparison or a merge share.
  [[nodiscard]] const Transform& transform() const { return transform_; }
  void set_transform(const Transform& transform) { transform_ = transform; }

  /// Aligned, like the next.
  [[nodiscard]] Position anchor(const Object& object) const { return transform_(object.anchor); }

  /// Its entrance, or else its anchor. A hero in a town has its own entrance here, and not the gate.
  [[nodiscard]] Position spot(const Object& object) const { return shifted(anchor(object), traits(object).entrance); }

  /// Its identifier, or `no_key` if it has none or shares it with another object.
  [[nodiscard]] Key identifier_key(const Object& object) const;

  /// Who a hero is, or what the author calls a town. Else `no_key`.
  [[nodiscard]] Key name_key(const Object& object) const;

  [[nodiscard]] Node tree(const Object& object) const;
  [[nodiscard]] Node settings() const;

 private:
  std::optional<Map> converted_;
  MapView view_;
  Origin origin_;
  Transform transform_;
  std::vector<TemplateTraits> traits_;
};

/// Whether two objects have equal bodies, if identifiers do not count. It is much quicker than comparing trees.
bool same_body_but_identifier(const Object& one, const Object& other);

/// Whether its body can refer to other objects, so that equal bodies may differ in meaning.
bool may_link(const Object& object);

}  // namespace h3m::diff::detail
