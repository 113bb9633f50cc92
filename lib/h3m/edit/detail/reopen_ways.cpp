#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "h3m/analysis/reach/detail/ground/footing.hpp"
#include "h3m/analysis/reach/detail/questions/setbacks.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/edit/detail/monolith_colours.hpp"
#include "h3m/edit/detail/narrowing.hpp"

namespace h3m::detail {
namespace {

// Each try analyses the whole map again.
constexpr std::size_t most_gaps = 32;
constexpr std::size_t most_tries = 12;

/// Something that victory takes, and a player who can never get to it.
struct Gap {
  std::size_t object = 0;
  Player player = Player::none;
  auto operator<=>(const Gap&) const = default;
};

/// None where scripts may open ways.
std::vector<Gap> fatal_gaps(const MapView& view) {
  const auto& reach = view.derived<Reachability>();
  std::vector<Gap> gaps;
  if (!reach.blind_spot().empty()) return gaps;
  for (const Setback& setback : find_setbacks(reach)) {
    if (!setback.is_fatal) continue;
    for (const Player player : players_in(setback.players & humans_of(view) & reach.starters())) {
      for (const Object* target : setback.targets) {
        if (!reach.is_reachable(*target, team_of(view, player))) gaps.push_back({view.index_of(*target), player});
      }
    }
  }
  return gaps;
}

/// Free land on the level of `centre` that the player can walk to, or else that it cannot. Nearer tiles come first, but
/// each obstacle around a tile counts as a step, since a monolith in a narrow place is in the way.
std::vector<Position> sites_around(const MapView& view, Position centre, Player player, bool reached) {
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

std::optional<Position> site_near_home(const MapView& view, Player player) {
  for (const Objects group : {view.towns(), view.heroes()}) {
    for (const Object& start : group) {
      if (owner_of(start) != player) continue;
      if (const auto sites = sites_around(view, view.position(start), player, true); !sites.empty()) return sites[0];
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

/// The map with two more monoliths, which close the gap. Nothing if there is no room for them.
std::optional<Map> bridged(const MapView& view, const Gap& gap) {
  const std::optional<Position> home = site_near_home(view, gap.player);
  if (!home) return std::nullopt;
  Map map = view.map();
  const auto monolith = static_cast<std::uint32_t>(map.templates.size());
  map.templates.push_back(new_monolith(view));
  map.objects.insert(map.objects.end(), 2, {*home, monolith});
  for (const Position site : sites_around(view, view.position(view.map().objects[gap.object]), gap.player, false)) {
    map.objects.back().anchor = site;
    if (MapView(map).derived<Reachability>().is_reachable(map.objects[gap.object], mask_of(gap.player))) return map;
  }
  return std::nullopt;
}

/// Bridges the first gap that it can of those not yet `tried`, and reports that.
std::optional<Map> with_next_bridge(Narrowing& work, const Map& stored, std::set<Gap>& tried) {
  const MapView view(stored, work.original.decoder());
  for (const Gap& gap : fatal_gaps(view)) {
    if (tried.size() == most_gaps) break;
    std::optional<Map> mended = tried.insert(gap).second ? bridged(view, gap) : std::nullopt;
    if (!mended) continue;
    const Object& target = stored.objects[gap.object];
    const auto monoliths = std::span(mended->objects).last(2);
    work.losses.push_back(
        {view.name(target), view.position(target),
         fmt::format("{} must get there to win, and has no way left; monoliths at {} and {} make one",
                     name_of(gap.player), to_string(monoliths[0].anchor), to_string(monoliths[1].anchor))});
    return mended;
  }
  return std::nullopt;
}

}  // namespace

void reopen_ways(Narrowing& work, Map& stored) {
  if (work.losses.empty() || !fatal_gaps(work.original).empty()) return;
  std::set<Gap> tried;
  while (std::optional<Map> mended = with_next_bridge(work, stored, tried)) stored = std::move(*mended);
}

}  // namespace h3m::detail
