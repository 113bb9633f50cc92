#include "h3m/analysis/reach/detail/ways/teleports.hpp"

#include <map>

namespace h3m {

Teleports::Teleports(const MapView& view) {
  std::map<std::pair<ObjectClass, std::int32_t>, TeleportGroup> found;
  for (const Object& entrance : view.of(ObjectClass::monolith_entrance))
    found[{ObjectClass::monolith_exit, view.subclass(entrance)}].entrances.push_back(&entrance);
  for (const ObjectClass type : {ObjectClass::monolith_exit, ObjectClass::two_way_monolith, ObjectClass::whirlpool}) {
    for (const Object& exit : view.of(type))
      found[{type, type == ObjectClass::whirlpool ? 0 : view.subclass(exit)}].exits.push_back(&exit);
  }
  for (auto& [kind, group] : found) {
    group.one_way = kind.first == ObjectClass::monolith_exit;
    if (!group.one_way) group.entrances = group.exits;
    groups.push_back(std::move(group));
  }
}

}  // namespace h3m
