#include <algorithm>
#include <array>
#include <optional>

#include "detail/event_names.hpp"
#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

bool is_for_a_human(const MapView& map, const TimedEvent& event) {
  return event.for_humans && std::any_of(all_players.begin(), all_players.end(), [&](Player player) {
           return event.players.contains(player) && map.can_be_human(player);
         });
}

/// For each dwelling level, the disabled building that rules it out.
using DisabledByLevel = std::array<std::optional<Building>, 7>;

DisabledByLevel disabled_by_level(const MapView& map, const Object& town) {
  DisabledByLevel disabled_buildings;
  for (int level = 0; std::optional<Building> & disabled : disabled_buildings) {
    disabled = disabled_requirement(*town.body.get<Town>(), faction_of(map, town), dwelling_of_level(level++));
  }
  return disabled_buildings;
}

void check_recruits(const MapView& map, Report& report, const Object& town, const TownEvent& entry,
                    const DisabledByLevel& disabled_buildings) {
  constexpr std::uint16_t smallest_subtraction = 65'000;
  const auto which = [&] { return fmt::format("In {}, the {}", map.name(town), event_in_words(map, entry.event)); };
  std::vector<std::string> lost_levels;
  Building cause = Building::none;
  bool partly_works = false;
  for (int level = 0; const std::uint16_t count : entry.creatures) {
    const std::optional<Building>& disabled = disabled_buildings[level++];
    if (count == 0) continue;
    if (static_cast<std::int16_t>(count) < 0) {
      report
          .at(town, "{} adds {} creatures of level {}, which the game reads as {}", which(), with_separators(count),
              level, with_separators(static_cast<std::int16_t>(count)))
          .oddity();
      if (count >= smallest_subtraction) report.note_because("authors use this to take creatures away");
    } else if (disabled) {
      if (lost_levels.empty()) cause = *disabled;
      lost_levels.push_back(std::to_string(level));
    } else {
      partly_works = true;
    }
  }
  if (lost_levels.empty()) return;
  report.at(town, "{} adds creatures of level {}, which can never be recruited there", which(), listed(lost_levels))
      .detail("the town's {} is disabled", building_name(cause, faction_of(map, town), map.edition()))
      .cause(to_string(map.position(town)));
  if (std::ranges::count(entry.creatures, 0) <= 1) {
    report.note_because("the event is a general bonus for all levels");
  } else if (partly_works && entry.event.for_computers && !is_for_a_human(map, entry.event)) {
    report.note_because("only the computer loses a part of a bonus");
  }
}

}  // namespace

extern const Rule town_event_ineffective{
    .id = "town-event-ineffective",
    .severity = Severity::warning,
    .summary = "A town event adds creatures that can never be recruited.",
    .explanation =
        "Their dwelling is disabled or needs a disabled building, and no event builds it. Or the event adds more than "
        "32,767, which the game reads as a negative number. It is a note if the event adds to six or more levels, if "
        "only the computer loses a part of a bonus, or if the number is a small subtraction.",
    .advice = "Enable the dwelling, let the event build it, or lower the number.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& town : map.towns()) {
        const std::vector<TownEvent>& events = town.body.get<Town>()->events;
        if (events.empty()) continue;
        const DisabledByLevel disabled_buildings = disabled_by_level(map, town);
        for (const TownEvent& entry : events) check_recruits(map, report, town, entry, disabled_buildings);
      }
    }};

}  // namespace h3m::lint::rules
