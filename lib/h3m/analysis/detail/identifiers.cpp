#include "h3m/analysis/detail/identifiers.hpp"

#include <algorithm>

#include "h3m/analysis/detail/keyed_objects.hpp"
#include "h3m/analysis/detail/objects_by_body.hpp"

namespace h3m {

IdentifierIndex::IdentifierIndex(const MapView& view) {
  if (!view.edition().since_ab()) return;
  const auto owners = objects_with<Town, Hero, Monster>(view);
  std::vector<detail::KeyedObject> sorted;
  sorted.reserve(owners.size());
  for (const Object& object : owners)
    sorted.push_back({*identifier_field(object), static_cast<std::uint32_t>(view.index_of(object))});
  sort_by_key(sorted);
  identifiers_.reserve(sorted.size());
  objects_.reserve(sorted.size());
  for (const auto& [identifier, object] : sorted) {
    identifiers_.push_back(identifier);
    objects_.emplace_back(view.map().objects[object]);
  }
}

Objects IdentifierIndex::with(Identifier identifier) const {
  const auto [first, end] = std::equal_range(identifiers_.begin(), identifiers_.end(), identifier);
  return Objects(objects_).subspan(first - identifiers_.begin(), end - first);
}

std::vector<Objects> IdentifierIndex::duplicates() const {
  std::vector<Objects> groups;
  for (auto first = identifiers_.begin();
       (first = std::adjacent_find(first, identifiers_.end())) != identifiers_.end();)
    first += std::ssize(groups.emplace_back(with(*first)));
  std::ranges::sort(groups, {}, [](Objects group) { return &group.front().get(); });
  return groups;
}

}  // namespace h3m
