#include "h3m/edit/detail/monolith_colours.hpp"

#include <fmt/format.h>

namespace h3m::detail {

MonolithColours::MonolithColours(const MapView& view, Edition target) : count_(target.since_sod() ? 8 : 3) {
  for (const Object& object : view.features()) {
    if (is_monolith(view.type(object)))
      used_.emplace(view.type(object) == ObjectClass::two_way_monolith, view.subclass(object));
  }
}

ObjectTemplate MonolithColours::recoloured(ObjectTemplate kind) {
  const bool two_way = kind.object_class == ObjectClass::two_way_monolith;
  const auto [choice, is_new] = chosen_.try_emplace({two_way, kind.subclass}, 0);
  std::int32_t& colour = choice->second;
  while (is_new && !used_.emplace(two_way, colour).second && colour + 1 < count_) ++colour;
  constexpr const char* sprites[3][8] = {{"n1b", "n1r", "n1y", "n4i", "n5i", "n6i", "n7i", "n8i"},
                                         {"x1b", "x1r", "x1y", "n4o", "n5o", "n6o", "n7o", "n8o"},
                                         {"n2g", "n2o", "n2p", "n4b", "n5b", "n6b", "n7b", "n8b"}};
  const int row = static_cast<int>(kind.object_class) - static_cast<int>(ObjectClass::monolith_entrance);
  kind.sprite = fmt::format("avxm{}0.def", sprites[row][colour]);
  kind.subclass = colour;
  return kind;
}

}  // namespace h3m::detail
