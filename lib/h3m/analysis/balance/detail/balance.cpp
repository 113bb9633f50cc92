#include "h3m/analysis/balance/detail/balance.hpp"

#include <algorithm>
#include <bit>
#include <optional>

#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/analysis/intent/detail/human_players.hpp"
#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m::detail {
namespace {

/// Two players are equally near to a place if their times differ by no more than this. A map has no middle tile and no
/// building is its own mirror image, so even a mirrored map needs some tolerance.
constexpr Points tie_margin = points_a_day / 3;

/// A smaller lead than this does not make the starts unequal. On a long way, a tenth of that way is added.
constexpr Points close_race_margin = 2 * points_a_day / 3;

/// The towns and heroes of the players. A computer's hero on patrol only guards a place, so he counts only if his
/// player has nothing else.
std::vector<const Object*> origins_of(const Reachability& reach) {
  const MapView& view = reach.graph().view();
  std::vector<const Object*> origins = reach.graph().starts();
  std::erase_if(origins, [&](const Object* origin) {
    return !view.map().contains(view.position(*origin)) || reach.graph().places().of(*origin).passability == 0;
  });
  const auto patrols = [&](const Object* origin) {
    const Hero* hero = origin->body.get<Hero>();
    return hero != nullptr && hero->patrol_radius != Hero::no_patrol && !view.can_be_human(hero->owner);
  };
  PlayerMask have_others = 0;
  for (const Object* origin : origins) {
    if (!patrols(origin)) have_others |= mask_of(owner_of(*origin));
  }
  std::erase_if(origins, [&](const Object* origin) {
    return patrols(origin) && (mask_of(owner_of(*origin)) & have_others) != 0;
  });
  return origins;
}

/// That of a town or of a hero's class; `none` if chance or the player chooses it.
Faction starting_faction(const MapView& view, const Object& origin) {
  if (view.type(origin) == ObjectClass::hero) return Faction{view.subclass(origin) / 2};
  return faction_of(view, origin);
}

std::optional<double> in_days(Points time) {
  constexpr Points tenth = points_a_day / 10;
  if (time == unreached) return std::nullopt;
  const Points tenths = (time + tenth / 2) / tenth;
  return tenths / 10.0;
}

/// The humans, since an author often makes the computer stronger or weaker on purpose. With one human, all players.
PlayerMask players_to_compare(const Reachability& reach, const Scenario* scenario, PlayerMask starters) {
  const auto humans = static_cast<PlayerMask>(human_players(reach.graph().view(), scenario) & starters);
  return std::popcount(humans) > 1 ? static_cast<PlayerMask>(humans & ~onlookers(reach, humans)) : starters;
}

}  // namespace

Balance::Balance(const Reachability& reach, const Scenario* scenario)
    : view_(reach.graph().view()),
      origins_(origins_of(reach)),
      grid_(reach),
      effects_(reach, grid_, origins_),
      open_land_(view_, grid_, effects_) {
  for (const Player player : all_players) add_start(player);
  for (const Object& object : view_.features()) {
    const ObjectClass type = view_.type(object);
    if (is_mine(type)) count_nearest(object, &Start::mines, &Start::shared_mines);
    if (is_town(type)) count_nearest(object, &Start::towns, &Start::shared_towns);
    if (is_dwelling(type)) count_nearest(object, &Start::dwellings, &Start::shared_dwellings);
  }

  PlayerMask starters = 0;
  for (const Start& start : starts_) starters |= mask_of(start.player);
  verdict_ = judge_starts(starts_, players_to_compare(reach, scenario, starters));
  for (Start& start : starts_) start.worst_off = (verdict_.worst_off & mask_of(start.player)) != 0;
}

void Balance::add_start(Player player) {
  const auto& main_town = view_.header().player(player).main_town;
  const Object* home = nullptr;
  Traveller traveller{player};
  for (const Object* origin : origins_) {
    if (owner_of(*origin) != player) continue;
    const Position at = view_.position(*origin);
    if (home == nullptr || (main_town && main_town->entrance == at && is_town(view_.type(*origin)))) home = origin;
    traveller.starts.push_back(grid_.cell(at));
  }
  if (home == nullptr) return;
  traveller.faction = starting_faction(view_, *home);
  const TravelTimes& times = times_.emplace_back(travel_times(grid_, effects_, traveller));
  const auto days_to = [&](Destination destination) {
    return in_days(times.to_nearest[static_cast<std::size_t>(destination)]);
  };
  starts_.push_back({.player = player,
                     .position = view_.position(*home),
                     .open_land = open_land_.explore(traveller),
                     .days_to_wood = days_to(Destination::wood),
                     .days_to_ore = days_to(Destination::ore),
                     .days_to_town = days_to(Destination::town),
                     .days_to_opponent = days_to(Destination::opponent)});
}

void Balance::count_nearest(const Object& object, int Start::* count, double Start::* share) {
  PlayerMask nearest = mask_of(owner_of(object));
  PlayerMask close = nearest;
  if (!view_.is_active(owner_of(object))) {
    const Cell cell = grid_.cell(view_.position(object));
    const Points first = first_arrival(cell);
    nearest = players_there_by(cell, first + tie_margin);
    close = players_there_by(cell, first + close_race_margin + first / 10);
  }
  for (Start& start : starts_) {
    if (nearest == mask_of(start.player)) ++(start.*count);
    if ((close & mask_of(start.player)) != 0) start.*share += 1.0 / std::popcount(close);
  }
}

PlayerMask Balance::nearest_players(Position tile) const {
  const Cell cell = grid_.cell(tile);
  return players_there_by(cell, first_arrival(cell) + tie_margin);
}

Points Balance::first_arrival(Cell cell) const {
  Points first = unreached;
  for (const TravelTimes& times : times_) first = std::min(first, times.to_cell[cell]);
  return first;
}

PlayerMask Balance::players_there_by(Cell cell, Points time) const {
  PlayerMask players = 0;
  for (std::size_t index = 0; index < times_.size(); ++index) {
    const Points arrival = times_[index].to_cell[cell];
    if (arrival != unreached && arrival <= time) players |= mask_of(starts_[index].player);
  }
  return grid_.passability()[cell] != 0 ? players : PlayerMask{0};
}

}  // namespace h3m::detail
