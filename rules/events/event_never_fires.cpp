#include <algorithm>
#include <optional>

#include "detail/event_names.hpp"
#include "detail/outside_sources.hpp"
#include "detail/routes.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/intent/detail/patterns.hpp"
#include "h3m/analysis/intent/detail/props.hpp"
#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// Whom an event is for.
struct Recipients {
  const IdSet<Player>& players;
  Flag humans;
  Flag computers;
  const IdSet<Difficulty>& difficulties;

  /// The ticked colours that are in the game.
  [[nodiscard]] std::vector<Player> active(const MapView& map) const {
    std::vector<Player> found = map.active_players();
    std::erase_if(found, [&](Player player) { return !players.contains(player); });
    return found;
  }
};

Recipients recipients_of(const TimedEvent& event) {
  return {event.players, event.for_humans, event.for_computers, event.difficulties};
}

Recipients recipients_of(const MapEvent& event) {
  return {event.players, event.for_humans, event.for_computers, event.contents.difficulties};
}

/// A campaign may give its player a colour that the map leaves to the computer.
bool includes_a_human(const MapView& map, const Report& report, const std::vector<Player>& players) {
  return std::ranges::any_of(players, [&](Player player) {
    return map.can_be_human(player) || (report.in_campaign() && (human_players(map, report) & mask_of(player)) != 0);
  });
}

/// Empty if somebody can get the event.
std::string why_nobody_gets(const MapView& map, const Report& report, const Recipients& recipients) {
  if (recipients.players.empty()) return "no player is ticked";
  if (!recipients.humans && !recipients.computers) return "it is allowed for neither humans nor the computer";
  if (recipients.difficulties.empty()) return "no difficulty is ticked";
  const std::vector<Player> players = recipients.active(map);
  if (players.empty()) return "none of its players is in the game";
  if (recipients.computers || includes_a_human(map, report, players)) return {};
  return fmt::format("only the computer plays {}, and the event is not allowed for the computer",
                     players_in_words(players));
}

std::string why_never(const MapView& map, const Report& report, const TimedEvent& event) {
  if (is_erm_script(event.message)) return {};
  if (static_cast<std::int16_t>(event.first_day) < 0) return "the game reads its day as a negative number";
  // An event for the morning after the last day may announce the defeat.
  if (const std::optional<int> limit = time_limit_of(map); limit && event.first_day > *limit)
    return fmt::format("the game ends after day {}", *limit);
  return why_nobody_gets(map, report, recipients_of(event));
}

/// Authors keep their own notes in timed events, but not in the town where a human starts.
bool is_story_for_the_owner(const MapView& map, const Object& town, const TimedEvent& event) {
  constexpr std::size_t shortest_story = 100;
  return map.can_be_human(owner_of(town)) && event.message.size() >= shortest_story;
}

template <class Event>
void lower_if_meant(const MapView& map, Report& report, const Event& event, bool is_empty) {
  if (is_empty) {
    report.note_because("the event gives nothing");
  } else if (has_erm_scripts(map)) {
    report.note_because("an ERM script may use it");
  } else if (!event.for_humans && !event.for_computers &&
             includes_a_human(map, report, recipients_of(event).active(map))) {
    report.note_because("the event is switched off for everybody");
  } else if (has_copy_for_humans(map, event)) {
    report.note_because("human players get a copy of this event");
  }
}

}  // namespace

extern const Rule event_never_fires{
    .id = "event-never-fires",
    .severity = Severity::warning,
    .summary = "An event can never happen.",
    .explanation =
        "Most often the event is for a computer player, but the box that allows the computer is not ticked. Or it is "
        "for no player in the game, or its day is after the time limit. It is a note if the event gives nothing, is "
        "switched off for everybody, has a copy that humans get, or is on a map with ERM scripts.",
    .advice =
        "Tick the players. For a computer player, also tick the box that allows the computer. Choose a day within the "
        "time limit.",
    .check = [](const MapView& map, Report& report) {
      if (map.active_players().empty()) return;
      for (const TimedEvent& event : map.map().events) {
        const std::string reason = why_never(map, report, event);
        if (reason.empty()) continue;
        report.add("The timed {} never happens: {}", event_in_words(map, event), reason).key(key_of_event(map, event));
        lower_if_meant(map, report, event, gives_nothing(event));
      }
      for (const Object& town : map.towns()) {
        for (const TownEvent& entry : town.body.get<Town>()->events) {
          const std::string reason = why_never(map, report, entry.event);
          if (reason.empty()) continue;
          report.at(town, "In {}, the {} never happens: {}", map.name(town), event_in_words(map, entry.event), reason);
          lower_if_meant(map, report, entry.event,
                         gives_nothing(entry) && !is_story_for_the_owner(map, town, entry.event));
        }
      }
      for (const Object& object : map.of(ObjectClass::event)) {
        const MapEvent& event = *object.body.get<MapEvent>();
        const Position at = map.position(object);
        if (const std::string reason = why_nobody_gets(map, report, recipients_of(event)); !reason.empty()) {
          report.at(object, "The event on this tile never happens: {}", reason);
          lower_if_meant(map, report, event, gives_nothing(event));
        } else if (report.target() == Engine::vcmi && map.map().contains(at) && map.derived<TileGrid>().is_wall(at)) {
          // The original game clears the tile of an event.
          report.at(object, "The event on this tile never happens: an obstacle covers it");
          lower_if_meant(map, report, event, gives_nothing(event));
        }
      }
    }};

}  // namespace h3m::lint::rules
