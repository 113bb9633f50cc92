#include "detail/routes.hpp"

#include <utility>

#include "h3m/analysis/intent/detail/human_players.hpp"
#include "h3m/analysis/reach/detail/questions/behind_barriers.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

const Reachability& reachability(const MapView& map, const Report& report) {
  return reachability_of(map, report.in_campaign());
}

PlayerMask human_players(const MapView& map, const Report& report) {
  const PlayerMask humans = h3m::human_players(map, report.context().scenario);
  return static_cast<PlayerMask>(humans & ~onlookers(reachability(map, report), humans));
}

bool a_human_gets_to(const MapView& map, const Report& report, const Object& object) {
  const Reachability& reach = reachability(map, report);
  const PlayerMask humans = human_players(map, report);
  return (reach.starters() & humans) == 0 || reach.is_reachable(object, humans);
}

bool needs_a_placed_spell(const MapView& map, const Report& report, const Object& object) {
  return reachability(map, report).means_to(object) == Means::placed_spells;
}

bool guards_something(const MapView& map, const Report& report, std::span<const Object* const> barriers) {
  const Reachability& reach = reachability(map, report);
  return reach.starters() == 0 || !objects_behind(reach, barriers, every_player).empty();
}

bool lies_on_only_route(const MapView& map, const Report& report, const Object& object) {
  const Reachability& reach = reachability(map, report);
  return reach.blind_spot().empty() && (reach.players_who_need(object) & human_players(map, report)) != 0;
}

bool note_if(Report& report, std::string_view reason) {
  if (!reason.empty()) report.note_because(reason);
  return !reason.empty();
}

void add_explanation(const MapView& map, Report& report, const Explanation& why, std::size_t first_line) {
  using Role = RelatedPlace::Role;
  for (const std::string& line : std::span(why.lines).subspan(first_line)) report.detail("{}", line);
  for (std::size_t index = 0; index < why.barriers.size(); ++index) {
    report.related(*why.barriers[index], Role::barrier);
    if (why.keys[index] != nullptr) report.related(*why.keys[index], Role::key);
  }
  if (const Obstacle& wall = why.obstacle; wall.kind != Obstacle::Kind::other) {
    const bool has_width = wall.thickness > 0 && !wall.looks_open();
    report.related(wall.position, has_width ? counted(wall.thickness, "tile") + " wide" : "", Role::wall);
  }
  std::vector<TileRow> rows;
  rows.reserve(why.sealed_area.size());
  for (const auto& run : why.sealed_area) rows.push_back({map.map().tile_position(run.first_tile), run.end_x - run.x});
  report.sealed_area(std::move(rows));
}

void add_the_others(const MapView& map, Report& report, std::string_view lead, std::span<const Object* const> objects) {
  constexpr std::size_t most_named = 3;
  constexpr std::size_t most_related = 100;
  for (std::size_t index = 1; index < objects.size() && index <= most_related; ++index) report.related(*objects[index]);
  std::vector<std::string> names;
  for (std::size_t index = 1; index < objects.size() && index <= most_named; ++index)
    names.push_back(fmt::format("{} at {}", map.name(*objects[index]), to_string(map.position(*objects[index]))));
  if (objects.size() > most_named + 1) names.push_back(with_separators(objects.size() - most_named - 1) + " more");
  if (!names.empty()) report.detail("{} {}", lead, listed(names));
}

bool mention_blind_spot(const MapView& map, Report& report) {
  const std::string_view blind_spot = reachability(map, report).blind_spot();
  if (!blind_spot.empty()) report.detail("the map's {} may open a way that this check cannot see", blind_spot);
  return !blind_spot.empty();
}

void raise_if_on_only_route(const MapView& map, Report& report, const Object& lock) {
  if ((reachability(map, report).players_who_need(lock) & human_players(map, report)) == 0) return;
  report.detail("a player cannot win without it");
  if (!mention_blind_spot(map, report)) report.severity(Severity::error);
}

}  // namespace h3m::lint::rules
