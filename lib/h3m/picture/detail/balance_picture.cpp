#include "h3m/picture/detail/balance_picture.hpp"

#include <bit>

#include "h3m/picture/detail/overlays.hpp"

namespace h3m {
namespace {

/// The terrain shows only faintly: its greens and browns would pass for the colours of players.
Rgba zone_tint(const detail::Balance& balance, Position tile) {
  const PlayerMask nearest = balance.nearest_players(tile);
  if (nearest == 0) return {0, 0, 0, 185};
  Rgba tint = std::has_single_bit(nearest) ? player_colour(Player{std::countr_zero(nearest)}) : Rgba{190, 190, 190};
  if ((balance.open_to(tile) & nearest) == 0) tint = blend(tint, {0, 0, 0, 100});
  tint.alpha = 230;
  return tint;
}

}  // namespace

Minimap draw_balance(const MapView& view, const detail::Balance& balance, int scale) {
  constexpr Rgba white{255, 255, 255};
  constexpr Rgba yellow{255, 230, 0};
  constexpr Rgba cyan{0, 255, 255};

  Minimap minimap(view.map(), scale);
  tint_tiles(minimap, view.map(), [&](Position tile) { return zone_tint(balance, tile); });
  for (const Object& object : view.features()) {
    if (is_mine(view.type(object))) minimap.tint(view.position(object), yellow);
    if (is_dwelling(view.type(object))) minimap.tint(view.position(object), cyan);
  }
  for (const Object& town : view.towns())
    minimap.mark(view.position(town), view.is_active(owner_of(town)) ? white : yellow);
  for (const detail::Start& start : balance.starts()) minimap.mark(start.position, white);
  return minimap;
}

}  // namespace h3m
