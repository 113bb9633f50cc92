#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <utility>

#include "h3m/analysis/map_view.hpp"

namespace h3m::detail {

constexpr bool is_monolith(ObjectClass type) {
  return type >= ObjectClass::monolith_entrance && type <= ObjectClass::two_way_monolith;
}

/// Gives monoliths of a colour that the target lacks one that it has: an unused one, or else the last, whose group they
/// join. Either way no place is cut off.
class MonolithColours {
 public:
  MonolithColours(const MapView& view, Edition target);

  ObjectTemplate recoloured(ObjectTemplate kind);

 private:
  using Group = std::pair<bool, std::int32_t>;  ///< Whether it is two-way, and the colour.

  std::int32_t count_;
  std::set<Group> used_;
  std::map<Group, std::int32_t> chosen_;
};

}  // namespace h3m::detail
