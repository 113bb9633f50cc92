#include "h3m/analysis/balance/detail/open_land.hpp"

#include <algorithm>
#include <bit>

#include "h3m/analysis/reach/detail/ground/guarded_tiles.hpp"

namespace h3m::detail {
namespace {

bool has_troops(const Army* army) {
  return army != nullptr &&
         std::ranges::any_of(*army, [](Stack stack) { return stack.creature != CreatureId::none && stack.count != 0; });
}

/// The players who cannot pass the object without a fight.
PlayerMask players_who_fight(const MapView& view, const Object& object) {
  const ObjectClass type = view.type(object);
  if (const auto* monster = object.body.get<Monster>())
    return monster->disposition == Disposition::compliant && !monster->joins_only_for_money ? 0 : every_player;
  const bool is_defended = is_town(type) || is_hero(type) || type == ObjectClass::hero_placeholder ||
                           (type != ObjectClass::prison && has_troops(army_of(object)));
  if (!is_defended) return 0;
  const auto* event = object.body.get<MapEvent>();
  if (event == nullptr) return static_cast<PlayerMask>(~team_of(view, owner_of(object)));
  PlayerMask players = 0;
  for (const Player player : all_players) {
    if (event->players.contains(player) && (view.can_be_human(player) ? event->for_humans : event->for_computers))
      players |= mask_of(player);
  }
  return players;
}

/// A flood fill for one player.
class LandWalk {
 public:
  LandWalk(const TravelGrid& grid, const TileEffects& effects, std::vector<PlayerMask>& seen, Player player)
      : grid_(grid),
        effects_(effects),
        seen_(seen),
        player_(mask_of(player)),
        used_portals_(effects.exits().size()),
        has_key_(effects.key_count()),
        at_barriers_(effects.key_count()) {}

  int count_from(const std::vector<Cell>& starts) {
    for (const Cell start : starts) {
      enter(start);
      if (!grid_.is_water(start)) leave(start);  // Even if a monster stands next to it.
    }
    for (std::size_t index = 0; index != found_.size();) {
      const Cell cell = found_[index++];
      if (!effects_.has_any(cell) || apply_effects(cell)) leave(cell);
    }
    return static_cast<int>(found_.size());
  }

 private:
  /// Returns whether the cell is open and new.
  bool enter(Cell cell) {
    if ((seen_[cell] & player_) != 0) return false;
    seen_[cell] |= player_;
    found_.push_back(cell);
    return true;
  }

  void leave(Cell from) {
    const auto is_new = [player = player_](PlayerMask seen, bool) { return (seen & player) == 0; };
    for (unsigned ways = grid_.directions_where(seen_.data(), from, is_new); ways != 0; ways &= ways - 1) {
      const int direction = std::countr_zero(ways);
      if (grid_.can_step(from, direction)) enter(grid_.neighbour(from, direction));
    }
  }

  /// Returns whether the hero can go on at once.
  bool apply_effects(Cell cell) {
    bool goes_on = true;
    for (const TileEffect& effect : effects_.at(cell)) {
      if ((effect.players & player_) == 0) continue;
      using enum TileEffect::Kind;
      if (effect.kind == portal) take_portal(effect.value);
      if (effect.kind == tent) find_key(effect.value);
      const bool waits = effect.kind == needs_key && !has_key_[effect.value];
      if (waits) at_barriers_[effect.value].push_back(cell);
      if (waits || effect.kind == closed || effect.kind == needs_quest) goes_on = false;
    }
    return goes_on;
  }

  void take_portal(std::size_t group) {
    if (used_portals_[group]) return;
    used_portals_[group] = true;
    for (const Cell exit : effects_.exits()[group]) {
      if (enter(exit)) leave(exit);
    }
  }

  void find_key(std::size_t key) {
    has_key_[key] = true;
    for (const Cell barrier : at_barriers_[key]) leave(barrier);
    at_barriers_[key].clear();
  }

  const TravelGrid& grid_;
  const TileEffects& effects_;
  std::vector<PlayerMask>& seen_;
  PlayerMask player_;
  std::vector<bool> used_portals_;
  std::vector<bool> has_key_;
  std::vector<std::vector<Cell>> at_barriers_;  ///< For each key.
  std::vector<Cell> found_;
};

}  // namespace

OpenLand::OpenLand(const MapView& view, const TravelGrid& grid, const TileEffects& effects)
    : grid_(grid), effects_(effects), closed_(grid.size()) {
  std::ranges::transform(grid.passability(), closed_.begin(), [](Passability tile) {
    return (tile & passability::land) != 0 ? PlayerMask{0} : every_player;
  });
  for (const Object& object : view.features()) {
    if (!object.body) continue;
    if (const PlayerMask players = players_who_fight(view, object); players != 0)
      for_each_guarded_tile(view, object, [&](Position at) { closed_[grid.cell(at)] |= players; });
  }
  seen_ = closed_;
}

int OpenLand::explore(const Traveller& traveller) {
  return LandWalk(grid_, effects_, seen_, traveller.player).count_from(traveller.starts);
}

}  // namespace h3m::detail
