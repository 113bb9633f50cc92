#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "h3m/analysis/reach/detail/ground/passability.hpp"
#include "h3m/analysis/reach/detail/questions/missed_objectives.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/edit/detail/monolith_colours.hpp"
#include "h3m/edit/detail/narrowing.hpp"

namespace h3m::detail {
namespace {

// Each try analyses the whole map again.
constexpr std::size_t most_gaps = 32;
constexpr std::size_t most_tries = 12;

/// Something that is needed to win, and a player who cannot reach it.
struct UnreachableGoal {
  std::size_t object = 0;
  Player player = Player::none;
  auto operator<=>(const UnreachableGoal&) const = default;
};

/// Empty if the map has scripts, which may open ways.
std::vector<UnreachableGoal> unreachable_goals(const MapView& view) {
  const auto& reach = view.derived<Reachability>();
  std::vector<UnreachableGoal> goals;
  if (!reach.blind_spot().empty()) return goals;
  for (const MissedObjective& miss : find_missed_objectives(reach)) {
    if (!miss.is_fatal) continue;
    for (const Player player : players_in(miss.players & humans_of(view) & reach.starters())) {
      for (const Object* target : miss.targets) {
        if (!reach.is_reachable(*target, team_of(view, player))) goals.push_back({view.index_of(*target), player});
      }
    }
  }
  return goals;
}

/// Free land on the level of `centre` that the player can walk to, or else that it cannot. Nearer tiles come first, but
/// each obstacle around a tile counts as a step, since a monolith in a narrow place is in the way.
std::vector<Position> free_tiles_around(const MapView& view, Position centre, Player player, bool reached) {
  const Map& map = view.map();
  const auto& reach = view.derived<Reachability>();
  const auto is_free = [&](Position at) {
    return reach.is_ground(at) && map.tile(at).terrain != Terrain::water && !view.derived<TileGrid>().is_entrance(at);
  };
  std::vector<std::pair<int, Position>> sites;
  for (int y = 0; y < map.size(); ++y) {
    for (Position at{0, y, centre.z}; map.contains(at); ++at.x) {
      if (!is_free(at) || ((reach.visitors(at, Means::travel) & mask_of(player)) != 0) != reached) continue;
      int cost = std::max(std::abs(at.x - centre.x), std::abs(at.y - centre.y));
      for_each_neighbour(map, at, [&](Position beside) { cost += is_free(beside) ? 0 : 1; });
      sites.emplace_back(cost, at);
    }
  }
  std::sort(sites.begin(), sites.end());
  std::vector<Position> best;
  for (std::size_t index = 0; index < std::min(sites.size(), most_tries); ++index) best.push_back(sites[index].second);
  return best;
}

std::optional<Position> free_tile_near_start(const MapView& view, Player player) {
  for (const Objects group : {view.towns(), view.heroes()}) {
    for (const Object& start : group) {
      if (owner_of(start) != player) continue;
      if (const auto sites = free_tiles_around(view, view.position(start), player, true); !sites.empty())
        return sites[0];
    }
  }
  return std::nullopt;
}

ObjectTemplate new_monolith(const MapView& view) {
  ObjectTemplate kind{.terrains = IdSet<Terrain>::first(8), .object_class = ObjectClass::two_way_monolith};
  kind.passable.back() = 0x7F;
  kind.entrances.back() = 0x80;
  return MonolithColours(view, view.edition()).recoloured(kind);
}

/// The map with two more monoliths, which lead to the goal. Empty if there is no room for them.
std::optional<Map> with_monolith_pair(const MapView& view, const UnreachableGoal& goal) {
  const std::optional<Position> home = free_tile_near_start(view, goal.player);
  if (!home) return std::nullopt;
  Map map = view.map();
  const auto monolith = static_cast<std::uint32_t>(map.templates.size());
  map.templates.push_back(new_monolith(view));
  map.objects.insert(map.objects.end(), 2, {*home, monolith});
  for (const Position site :
       free_tiles_around(view, view.position(view.map().objects[goal.object]), goal.player, false)) {
    map.objects.back().anchor = site;
    if (MapView(map).derived<Reachability>().is_reachable(map.objects[goal.object], mask_of(goal.player))) return map;
  }
  return std::nullopt;
}

/// Opens a way to the first goal that is not yet `tried` and has room for it, and reports that.
std::optional<Map> with_next_monolith_pair(Narrowing& work, const Map& stored, std::set<UnreachableGoal>& tried) {
  const MapView view(stored, work.original.decoder());
  for (const UnreachableGoal& goal : unreachable_goals(view)) {
    if (tried.size() == most_gaps) break;
    std::optional<Map> mended = tried.insert(goal).second ? with_monolith_pair(view, goal) : std::nullopt;
    if (!mended) continue;
    const Object& target = stored.objects[goal.object];
    const auto monoliths = std::span(mended->objects).last(2);
    work.losses.push_back(
        {view.name(target), view.position(target),
         fmt::format("{} must get there to win, and has no way left; monoliths at {} and {} make one",
                     name_of(goal.player), to_string(monoliths[0].anchor), to_string(monoliths[1].anchor))});
    return mended;
  }
  return std::nullopt;
}

}  // namespace

void reopen_ways(Narrowing& work, Map& stored) {
  if (work.losses.empty() || !unreachable_goals(work.original).empty()) return;
  std::set<UnreachableGoal> tried;
  while (std::optional<Map> mended = with_next_monolith_pair(work, stored, tried)) stored = std::move(*mended);
}

}  // namespace h3m::detail
