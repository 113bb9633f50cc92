#include "h3m/picture/detail/reach_picture.hpp"

#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/reach/detail/questions/landmarks.hpp"
#include "h3m/picture/detail/overlays.hpp"

namespace h3m {

Minimap draw_reach(const MapView& view, const Reachability& reach, PlayerMask players, int scale) {
  constexpr Rgba landmark_frame{255, 255, 255};
  constexpr Rgba barrier_frame{0, 255, 255};

  Minimap minimap(view.map(), scale);
  tint_tiles(minimap, view.map(), [&](Position tile) { return reach_tint(reach, players, tile); });
  const Landmarks landmarks(reach);
  for (const Object& object : view.features()) {
    const EntranceKind entrance_kind = entrance_kind_of(view, object);
    if ((reach.visitors(object, Means::travel) & players) == 0) {
      if (landmarks.contains(object)) minimap.mark(view.position(object), landmark_frame);
    } else if (entrance_kind == EntranceKind::gate || entrance_kind == EntranceKind::guard) {
      if ((reach.openers(object, Means::travel) & players) == 0) minimap.mark(view.position(object), barrier_frame);
    }
  }
  return minimap;
}

}  // namespace h3m
