#include "h3m/analysis/balance/detail/tile_effects.hpp"

#include <algorithm>
#include <array>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"
#include "h3m/analysis/reach/detail/ways/shipyards.hpp"
#include "h3m/analysis/reach/detail/ways/teleports.hpp"
#include "h3m/analysis/tile_grid.hpp"

namespace h3m::detail {
namespace {

PlayerMask all_but(PlayerMask players) { return static_cast<PlayerMask>(~players); }

/// When a quest can first be handed in. The limit keeps sums of times far from overflow.
Points earliest_time(const Quest& quest) {
  constexpr std::uint32_t last_day = 100'000;
  const bool has_date = quest.type == QuestType::extended && quest.extended == ExtendedQuest::date;
  return has_date ? std::min(quest.first_day, last_day) * points_a_day : 0;
}

}  // namespace

TileEffects::TileEffects(const Reachability& reach, const TravelGrid& grid, std::span<const Object* const> starts)
    : reach_(reach), view_(reach.graph().view()), grid_(grid), has_any_(grid.size()) {
  for (const TeleportGroup& group : view_.derived<Teleports>().groups) {
    if (group.works()) add_portals(group.entrances, group.exits);
  }
  const GatePairs gates(view_);
  for (const auto [above, below] : gates.pairs) add_portals(std::array{above, below}, std::array{above, below});
  add_boats();
  add_stops();
  for (const Object& tent : view_.of(ObjectClass::keymasters_tent)) {
    if (const auto key = keys_.find(Key{view_.subclass(tent)}); key != keys_.end())
      add(tent, Kind::tent, every_player, key->second);
  }
  add_destinations(starts);

  std::erase_if(effects_, [&](const TileEffect& effect) { return grid.passability()[effect.cell] == 0; });
  std::ranges::sort(effects_, {}, &TileEffect::cell);
  for (const TileEffect& effect : effects_) has_any_[effect.cell] = 1;
}

std::span<const TileEffect> TileEffects::at(Cell cell) const {
  const auto first = std::ranges::lower_bound(effects_, cell, {}, &TileEffect::cell);
  return {first, std::find_if(first, effects_.end(), [&](const TileEffect& effect) { return effect.cell != cell; })};
}

void TileEffects::add(const Object& object, Kind kind, PlayerMask players, std::uint32_t value) {
  for (const Position at : view_.entrances(object)) effects_.push_back({grid_.cell(at), kind, players, value});
}

void TileEffects::add_portals(std::span<const Object* const> entrances, std::span<const Object* const> exits) {
  for (const Object* entrance : entrances)
    add(*entrance, Kind::portal, every_player, static_cast<std::uint32_t>(exits_.size()));
  std::vector<Cell>& cells = exits_.emplace_back();
  for (const Object* exit : exits) {
    for (const Position at : view_.entrances(*exit)) {
      if (grid_.passability()[grid_.cell(at)] != 0) cells.push_back(grid_.cell(at));
    }
  }
}

void TileEffects::add_boats() {
  const auto shores_of = [&](Cell water) {
    const auto is_land = [](Passability tile, bool) { return (tile & passability::land) != 0; };
    return grid_.is_water(water) ? grid_.directions_where(grid_.passability().data(), water, is_land) : 0;
  };
  for (const Object& boat : view_.of(ObjectClass::boat)) {
    const Cell water = grid_.cell(view_.position(boat));
    for (int direction = 0; direction < direction_count; ++direction) {
      if ((shores_of(water) >> direction & 1) != 0)
        effects_.push_back({grid_.neighbour(water, direction), Kind::boarding, every_player, water});
    }
  }
  for (const Objects yards : {view_.of(ObjectClass::shipyard), view_.towns()}) {
    for (const Object& yard : yards) {
      for (const Position at : launch_tiles(view_, yard)) {
        const Cell water = grid_.cell(at);
        if (shores_of(water) != 0 && (grid_.passability()[water] & passability::stop) == 0)
          add(yard, Kind::boarding, every_player, water);
      }
    }
  }
}

/// The tiles at which a hero cannot always go on.
void TileEffects::add_stops() {
  const Places& places = reach_.graph().places();
  const auto add_stop = [&](const Object& object, Position at, EntranceKind kind) {
    if (kind == EntranceKind::gate || kind == EntranceKind::guard) add_barrier(grid_.cell(at), object);
    if (kind == EntranceKind::dead_end) effects_.push_back({grid_.cell(at), Kind::closed});
  };
  for (const Place& place : places.all()) {
    if (!place.is_stop() || place.is_removable_wall()) continue;
    for (const Position at : view_.entrances(*place.object)) {
      if (&places.at(at) == &place) add_stop(*place.object, at, place.entrance_kind);
    }
  }
  for (const auto& [tile, object] : view_.derived<TileGrid>().removable_walls())
    add_stop(*object, view_.map().tile_position(tile), entrance_kind_of(view_, *object));
}

void TileEffects::add_barrier(Cell cell, const Object& barrier) {
  const PlayerMask openers = reach_.openers(barrier, Means::travel);
  effects_.push_back({cell, Kind::closed, all_but(openers)});
  if (const auto key = key_needed(view_, barrier)) {
    const auto number = keys_.try_emplace(*key, static_cast<std::uint32_t>(keys_.size())).first->second;
    effects_.push_back({cell, Kind::needs_key, openers, number});
  } else if (const auto* guard = barrier.body.get<QuestGuard>(); guard != nullptr) {
    if (guard->quest.type != QuestType::be_player)
      effects_.push_back({cell, Kind::needs_quest, openers, earliest_time(guard->quest)});
  }
}

void TileEffects::add_destinations(std::span<const Object* const> starts) {
  const auto add_destination = [&](const Object& object, Destination destination, PlayerMask players) {
    add(object, Kind::destination, players, static_cast<std::uint32_t>(destination));
  };
  std::array<const Object*, player_count> start_of{};
  for (const Object* start : starts) {
    add_destination(*start, Destination::opponent, all_but(team_of(view_, owner_of(*start))));
    start_of.at(static_cast<std::size_t>(owner_of(*start))) = start;
  }
  for (const Object& town : view_.towns()) {
    if (!view_.is_active(owner_of(town))) add_destination(town, Destination::town, every_player);
  }
  for (const Object& mine : view_.of(ObjectClass::mine)) {
    const Resource resource{view_.subclass(mine)};
    if (resource != Resource::wood && resource != Resource::ore) continue;
    const Destination destination = resource == Resource::wood ? Destination::wood : Destination::ore;
    const Player owner = owner_of(mine);
    add_destination(mine, destination, all_but(team_of(view_, owner)));
    // Its owner has it from the start.
    if (const Object* start = view_.is_active(owner) ? start_of.at(static_cast<std::size_t>(owner)) : nullptr)
      add_destination(*start, destination, mask_of(owner));
  }
}

}  // namespace h3m::detail
