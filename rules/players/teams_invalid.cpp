#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

/// Gives the teams that have members consecutive numbers.
void close_team_gaps(Map& map, const BitSet& manned) {
  std::vector<std::uint8_t> renumbered(map.header.team_count);
  std::uint8_t count = 0;
  for (std::size_t team = 0; team < renumbered.size(); ++team) renumbered[team] = manned.test(team) ? count++ : 0;
  for (std::uint8_t& team : map.header.teams) team = team < renumbered.size() ? renumbered[team] : 0;
  map.header.team_count = count;
}

}  // namespace

extern const Rule teams_invalid{
    .id = "teams-invalid",
    .severity = Severity::error,
    .summary = "A player is on a team that does not exist, or a team has no members.",
    .explanation =
        "Teams are numbered up to a count that the map stores. A player beyond it may end up in other alliances than "
        "intended. A team without members does no harm, and is a note. Players who do not take part are ignored.",
    .advice = "Set the teams again under Map Specifications.",
    .fix = "Renumbers the teams so that none is empty.",
    .check = [](const MapView& map, Report& report) {
      const std::size_t count = map.header().team_count;
      if (count == 0) return;
      BitSet manned;
      for (const Player player : map.active_players()) {
        const std::size_t team = map.header().teams[static_cast<std::size_t>(player)];
        manned.set(team);
        if (team >= count) {
          report.add("{} is on team {}, but the map has only {}, so the alliances may not be those intended",
                     map.name(player), team + 1, counted(count, "team"));
        }
      }
      if (manned.empty() || manned.extent() > count || manned.size() == count) return;
      report.add("Of the map's {} teams, only {} {} members", count, manned.size(), manned.size() == 1 ? "has" : "have")
          .severity(Severity::note)
          .fix([manned](Map& draft) { close_team_gaps(draft, manned); });
    }};

}  // namespace h3m::lint::rules
