#include <algorithm>
#include <optional>

#include "detail/event_names.hpp"
#include "detail/outside_sources.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// Whom an event is for.
struct Audience {
  const IdSet<Player>& players;
  Flag humans;
  Flag computers;
  const IdSet<Difficulty>& difficulties;
};

/// Empty if somebody may see the event.
std::string why_unseen(const MapView& map, const Audience& audience) {
  if (audience.players.empty()) return "it is for no player";
  if (!audience.humans && !audience.computers) return "it is for neither humans nor the computer";
  if (audience.difficulties.empty()) return "it is for no difficulty";
  bool names_active = false;
  for (const Player player : all_players) {
    if (!audience.players.contains(player) || !map.is_active(player)) continue;
    if (audience.computers || map.can_be_human(player)) return {};
    names_active = true;
  }
  return names_active ? "it is for humans, and only the computer plays its colours" : "none of its players takes part";
}

std::string why_never(const MapView& map, const TimedEvent& event) {
  if (is_erm_script(event.message)) return {};
  if (static_cast<std::int16_t>(event.first_day) < 0) return "the game reads its day as negative";
  // An event for the morning after the last day is left alone: it may announce the defeat.
  if (const std::optional<int> limit = time_limit_of(map); limit && event.first_day > *limit)
    return fmt::format("the game ends after day {}", *limit);
  return why_unseen(map, {event.players, event.for_humans, event.for_computers, event.difficulties});
}

bool is_authors_note(const MapView& map, const TimedEvent& event) {
  constexpr int far_future = 499;
  constexpr int editors_last_day = 671;
  if (event.resources != Resources{} || event.script) return false;
  const bool names_computers =
      event.for_humans && std::any_of(all_players.begin(), all_players.end(), [&](Player player) {
        return event.players.contains(player) && map.is_active(player) && !map.can_be_human(player);
      });
  const bool is_early = event.first_day <= time_limit_of(map).value_or(editors_last_day);
  return (names_computers && is_early) || (event.first_day >= far_future && event.first_day <= editors_last_day) ||
         has_erm_scripts(map);
}

bool is_mere_marker(const MapEvent& event) {
  return !event.for_humans && !event.for_computers && event.contents == Contents{};
}

std::string why_never(const MapView& map, const Object& object) {
  const MapEvent& event = *object.body.get<MapEvent>();
  const Position at = map.position(object);
  if (map.map().contains(at) && map.derived<TileGrid>().is_wall(at)) return "an obstacle covers its tile";
  return why_unseen(map, {event.players, event.for_humans, event.for_computers, event.contents.difficulties});
}

}  // namespace

extern const Rule event_never_fires{
    .id = "event-never-fires",
    .severity = Severity::warning,
    .summary = "An event can never happen.",
    .explanation =
        "It names no player who takes part, is for neither humans nor the computer, is for humans on colours that only "
        "the computer plays, is dated after the time limit or on a negative day, or lies under an obstacle. Its story "
        "or its gift is lost. A timed event with nothing but text is a note if it is meant for the computer's colours "
        "or dated far beyond the limit, as authors keep their own notes that way; so is an event on the map that is "
        "both empty and switched off. ERM scripts are left alone.",
    .advice = "Choose the players, and a day within the game.",
    .check = [](const MapView& map, Report& report) {
      if (map.active_players().empty()) return;
      for (const TimedEvent& event : map.map().events) {
        const std::string reason = why_never(map, event);
        if (reason.empty()) continue;
        report.add("The timed {} never happens: {}", event_in_words(map, event), reason);
        if (is_authors_note(map, event)) report.severity(Severity::note);
      }
      for (const Object& town : map.towns()) {
        for (const TownEvent& happening : town.body.get<Town>()->events) {
          const std::string reason = why_never(map, happening.event);
          if (!reason.empty())
            report.at(town, "In {}, the {} never happens: {}", map.name(town), event_in_words(map, happening.event),
                      reason);
        }
      }
      for (const Object& event : map.of(ObjectClass::event)) {
        const std::string reason = why_never(map, event);
        if (reason.empty()) continue;
        report.at(event, "An event on the map never happens: {}", reason);
        if (is_mere_marker(*event.body.get<MapEvent>())) report.severity(Severity::note);
      }
    }};

}  // namespace h3m::lint::rules
