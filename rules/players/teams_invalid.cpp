#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

/// Gives the teams that have members consecutive numbers.
void close_team_gaps(Map& map, const BitSet& used_teams) {
  std::vector<std::uint8_t> renumbered(map.header.team_count);
  std::uint8_t count = 0;
  for (std::size_t team = 0; team < renumbered.size(); ++team) renumbered[team] = used_teams.test(team) ? count++ : 0;
  for (std::uint8_t& team : map.header.teams) team = team < renumbered.size() ? renumbered[team] : 0;
  map.header.team_count = count;
}

}  // namespace

extern const Rule teams_invalid{
    .id = "teams-invalid",
    .severity = Severity::warning,
    .summary = "A player is on a team that does not exist, or a team has no members.",
    .explanation =
        "It is a warning if two players share a team number that is higher than the number of teams, because the "
        "alliance may not work. The other cases are notes.",
    .advice = "Set the teams again under Map Specifications.",

    .check =
        [](const MapView& map, Report& report) {
          const std::size_t count = map.header().team_count;
          if (count == 0) return;
          BitSet used_teams;
          for (const Player player : map.active_players()) {
            const std::size_t team = map.header().teams[static_cast<std::size_t>(player)];
            used_teams.set(team);
            if (team < count) continue;
            report.add("{} is on team {}, but the map has only {}", map.name(player), team + 1, counted(count, "team"))
                .key(map.name(player))
                .cause();
            if (map.derived<Sides>().side_of(player)->players.size() == 1)
              report.note_because("the player has no ally");
          }
          if (used_teams.empty() || used_teams.extent() > count || used_teams.size() == count) return;
          report
              .add("Of the map's {} teams, only {} {} members", count, used_teams.size(),
                   used_teams.size() == 1 ? "has" : "have")
              .key("empty teams")
              .severity(Severity::note)
              .gameplay_fix([used_teams](Map& draft) { close_team_gaps(draft, used_teams); });
        },
    .gameplay_fix = "Renumbers the teams so that none is empty."};

}  // namespace h3m::lint::rules
