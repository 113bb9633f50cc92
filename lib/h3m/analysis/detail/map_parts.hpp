#pragma once

#include <string>
#include <string_view>

#include "h3m/analysis/map_view.hpp"
#include "h3m/format/fields.hpp"

namespace h3m {

/// The part of a map that holds a field: an object, a timed event or a section of the header.
struct MapPart {
  const Object* object = nullptr;
  std::string_view
      section;  ///< Outside objects: "events", or a record or list of the header. Empty for the header itself.
  std::size_t index = 0;  ///< In that list.

  bool operator==(const MapPart&) const = default;
};

/// "Hero Orrin", "the victory condition", "timed event 3".
std::string name_of(const MapPart& part, const MapView& view);

/// A FieldVisitor that knows where it is. It does not enter records and lists that are only storage.
class MapPartVisitor : public FieldVisitor {
 public:
  /// Visits the header, the bodies of objects and the timed events.
  void walk(const MapView& view);

  [[nodiscard]] const MapPart& part() const { return part_; }

 protected:
  /// Lets a visitor skip objects that cannot hold what it looks for.
  [[nodiscard]] virtual bool wants(const Object&) const { return true; }

 private:
  bool enter_record(const Field& field, bool) final { return enter(field); }
  bool enter_list(const Field& field, const std::size_t&, const ListShape&) final { return enter(field); }
  void leave_record() final { leave(); }
  void leave_list() final { leave(); }

  bool enter(const Field& field);
  void leave();

  MapPart part_;
  bool in_header_ = false;
  std::size_t depth_ = 0;
};

}  // namespace h3m
