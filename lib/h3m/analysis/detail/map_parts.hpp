#pragma once

#include <string>
#include <string_view>

#include "h3m/analysis/map_view.hpp"
#include "h3m/format/detail/field_path.hpp"

namespace h3m {

/// The part of a map that holds a field: an object, a timed event or a section of the header.
struct MapPart {
  const Object* object = nullptr;
  std::string_view section;  ///< Outside objects: "events", or a record or list of the header, or else empty.
  std::size_t index = 0;     ///< In that list.
  const detail::Meaning* meaning = nullptr;  ///< Of the section.

  bool operator==(const MapPart&) const = default;
};

/// "Hero Orrin", "the victory condition", "timed event 3".
std::string name_of(const MapPart& part, const MapView& view);

/// A visitor that knows in which part of the map it is.
class MapPartVisitor : public detail::PathVisitor {
 public:
  /// Visits the header, the bodies of objects and the timed events.
  void walk(const MapView& view) { walk(view, view.features()); }

  /// The same with only those objects.
  void walk(const MapView& view, Objects objects);

  /// Of the field that is being shown.
  [[nodiscard]] MapPart part(const Field& field) const;

 private:
  MapPart part_;  ///< Empty in the header.
};

}  // namespace h3m
