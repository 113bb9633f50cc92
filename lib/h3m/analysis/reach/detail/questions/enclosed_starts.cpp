#include "h3m/analysis/reach/detail/questions/enclosed_starts.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/causes/explainer.hpp"
#include "h3m/analysis/reach/detail/causes/thinnest_wall.hpp"

namespace h3m {
namespace {

using detail::AndOrGraph;
using detail::Node;
using detail::Place;

/// An area of this many tiles is land to play on, not a cell.
constexpr int large_area_tiles = 300;

/// Below this an area is a cell even if the map has no other ground.
constexpr int small_area_tiles = 20;

/// Each town that may be shut in needs its own search.
constexpr int most_towns_searched = 16;

class EnclosedStartFinder {
 public:
  EnclosedStartFinder(const Reachability& reach, Player player)
      : reach_(reach),
        reach_graph_(reach.graph()),
        view_(reach_graph_.view()),
        flood_(reach_graph_.flood(Means::travel)),
        player_(player),
        others_(static_cast<PlayerMask>(flood_.active() & ~mask_of(player))) {
    for (const Object* start : reach_graph_.starts()) (owner_of(*start) == player ? own_ : foreign_).push_back(start);
    const auto& main_town = view_.header().player(player).main_town;
    const auto is_main = [&](const Object* start) {
      return main_town && is_town(view_.type(*start)) && view_.position(*start) == main_town->entrance;
    };
    if (const auto main = std::find_if(own_.begin(), own_.end(), is_main); main != own_.end())
      std::rotate(own_.begin(), main, main + 1);
    const auto is_a_town = [&](const Object* start) { return is_town(view_.type(*start)); };
    if (!own_.empty() && (is_main(own_.front()) || std::count_if(own_.begin(), own_.end(), is_a_town) == 1))
      home_ = own_.front();
  }

  void append_to(std::vector<EnclosedStart>& found) {
    if (own_.empty()) return;
    if (std::none_of(own_.begin(), own_.end(), [&](const Object* start) { return is_surely_free(*start); })) {
      if (const Range range = range_from(own_); !gets_out(range))
        return found.push_back(describe(*own_.front(), EnclosedStart::Extent::everything, range));
    }
    for (int searches = 0; const Object* town : own_) {
      if (!is_town(view_.type(*town)) || is_surely_free(*town) || ++searches > most_towns_searched) continue;
      const Range range = range_from({town});
      if (range.tiles >= large_area_tiles || gets_out(range)) continue;
      found.push_back(
          describe(*town, town == home_ ? EnclosedStart::Extent::home_town : EnclosedStart::Extent::other_town, range));
    }
  }

 private:
  struct Range {
    std::vector<bool> nodes;  ///< Not all of them, if it is large and shared.
    int tiles = 0;
    bool is_shared = false;  ///< With another player.
  };

  /// With this test, nearly no start needs a search.
  [[nodiscard]] bool is_surely_free(const Object& start) const {
    const Node ground = reach_graph_.places().of(start).departure;
    return reach_graph_.and_or_graph().tiles(ground) >= large_area_tiles && flood_.has(ground, others_);
  }

  [[nodiscard]] Range range_from(const std::vector<const Object*>& starts, Means means = Means::travel) const {
    const detail::Flood& flood = reach_graph_.flood(means);
    std::vector<Node> origins;
    for (const Object* start : starts)
      reach_graph_.places().for_each_entrance(*start, [&](const Place& place) { origins.push_back(place.departure); });
    Range range;
    const auto is_clearly_out = [&](Node node) {
      const auto tiles = static_cast<int>(reach_graph_.and_or_graph().tiles(node));
      range.tiles += tiles;
      range.is_shared = range.is_shared || (tiles != 0 && flood_.has(node, others_));
      return range.tiles >= large_area_tiles && range.is_shared;
    };
    range.nodes = detail::search_moves(reach_graph_.and_or_graph(), flood, origins,
                                       {.players = mask_of(player_), .is_enough = is_clearly_out});
    return range;
  }

  [[nodiscard]] bool gets_out(const Range& range) const {
    if (range.tiles >= large_area_tiles && range.is_shared) return true;
    const auto is_in_range = [&](const Object* start) { return range.nodes[reach_graph_.places().of(*start).arrival]; };
    if (std::any_of(foreign_.begin(), foreign_.end(), is_in_range) || has_an_airship(range)) return true;
    if (range.tiles < small_area_tiles || (range.tiles < large_area_tiles && range.tiles * 2 < all_ground()))
      return false;
    const detail::Goal& goal = reach_graph_.goal();
    return range.is_shared || foreign_.empty() ||
           (goal.is_special && reach_graph_.missed(flood_, goal.special, mask_of(player_)).empty());
  }

  /// One that stands elsewhere does not free a start.
  [[nodiscard]] bool has_an_airship(const Range& range) const {
    const auto is_at_hand = [&](const Object& object) {
      return gives_an_airship(view_, object) && range.nodes[reach_graph_.places().of(object).arrival];
    };
    const Objects boats = view_.of(ObjectClass::boat);
    const Objects yards = view_.of(ObjectClass::shipyard);
    return std::any_of(boats.begin(), boats.end(), is_at_hand) || std::any_of(yards.begin(), yards.end(), is_at_hand);
  }

  [[nodiscard]] int all_ground() const {
    int tiles = 0;
    for (const Place& place : reach_graph_.places().all())
      tiles += place.is_water() ? 0 : static_cast<int>(reach_graph_.and_or_graph().tiles(place.departure));
    return tiles;
  }

  [[nodiscard]] EnclosedStart describe(const Object& start, EnclosedStart::Extent extent, const Range& range) {
    const bool is_everything = extent == EnclosedStart::Extent::everything;
    return {.player = player_,
            .extent = extent,
            .start = &start,
            .tiles = range.tiles,
            .is_large = range.tiles >= large_area_tiles,
            .holds_a_hero = holds_a_hero(range),
            .can_win_inside = reach_graph_.can_win(flood_, mask_of(player_)),
            .escape = escape_from(is_everything ? own_ : std::vector{&start}),
            .explanation = with_area(range, explain(extent, range))};
  }

  [[nodiscard]] Explanation with_area(const Range& range, Explanation explanation) const {
    explanation.sealed_area.clear();
    for (const detail::Run& run : reach_graph_.places().regions().runs) {
      if (range.nodes[reach_graph_.places().of(run).departure]) explanation.sealed_area.push_back(run);
    }
    return explanation;
  }

  [[nodiscard]] bool holds_a_hero(const Range& range) const {
    const auto& main_town = view_.header().player(player_).main_town;
    return std::ranges::any_of(own_, [&](const Object* start) {
      const bool generates = main_town && main_town->generates_hero && view_.position(*start) == main_town->entrance;
      return (generates || !is_town(view_.type(*start))) && range.nodes[reach_graph_.places().of(*start).departure];
    });
  }

  /// A spell counts if it leads to the other players, or else to a victory that walking does not lead to.
  [[nodiscard]] std::optional<Means> escape_from(const std::vector<const Object*>& starts) const {
    const auto wins = [&](Means means) { return reach_graph_.can_win(reach_graph_.flood(means), mask_of(player_)); };
    for (const Means means : {Means::placed_spells, Means::any_spell}) {
      if (gets_out(range_from(starts, means)) || (starts == own_ && wins(means) && !wins(Means::travel))) return means;
    }
    return std::nullopt;
  }

  [[nodiscard]] Explanation explain(EnclosedStart::Extent extent, const Range& range) {
    if (range.tiles == 0) return {.lines = {"its entrance is not on the map"}};
    Explainer explainer(reach_, mask_of(player_));
    std::vector<const Object*> destinations = foreign_;
    for (const detail::Objective& objective : reach_graph_.goal().special) destinations.push_back(objective.object);
    for (const Object* other : destinations) {
      if (extent != EnclosedStart::Extent::everything) break;
      if (explainer.barrier_before(*other) != nullptr || explainer.dead_end_before(*other) != nullptr)
        return explainer.why_out_of_reach(*other);
    }
    const auto is_inside = [&](const Place& place) { return range.nodes[place.departure]; };
    const auto land_tiles = [&](const Place& place) {
      return place.is_water() || is_inside(place) ? 0U : reach_graph_.and_or_graph().tiles(place.departure);
    };
    std::uint32_t largest = 1;
    for (const Place& place : reach_graph_.places().all()) largest = std::max(largest, land_tiles(place));
    const auto is_worth_reaching = [&](const Place& place) {
      return flood_.has(place.departure, others_) || land_tiles(place) >= std::min(largest, large_area_tiles / 3U);
    };
    const Obstacle obstacle = walls_.find(is_inside, is_worth_reaching, range.tiles < large_area_tiles);
    return {.obstacle = obstacle, .lines = {obstacle.words}};
  }

  const Reachability& reach_;
  detail::ReachabilityGraph& reach_graph_;
  const MapView& view_;
  const detail::Flood& flood_;
  Player player_;
  PlayerMask others_;
  std::vector<const Object*> own_;  ///< The main town first, then the other towns.
  std::vector<const Object*> foreign_;
  const Object* home_ = nullptr;
  detail::WallFinder walls_{reach_graph_};
};

}  // namespace

std::vector<EnclosedStart> find_enclosed_starts(const Reachability& reach, PlayerMask players) {
  std::vector<EnclosedStart> found;
  for (const Player player : players_in(players)) EnclosedStartFinder(reach, player).append_to(found);
  return found;
}

}  // namespace h3m
