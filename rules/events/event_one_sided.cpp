#include <algorithm>
#include <map>

#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule event_one_sided{
    .id = "event-one-sided",
    .severity = Severity::note,
    .summary = "Several players can be human, but nearly all timed events are for one of them.",
    .explanation =
        "The other humans miss the story and its gifts. It is reported when one colour alone gets at least five timed "
        "events, and at least 90% of those for humans.",
    .advice = "Tick the other colours in the events, if they should get them.",
    .check = [](const MapView& map, Report& report) {
      std::vector<Player> humans = players_in(humans_of(map));
      if (humans.size() < 2 || report.in_campaign()) return;
      int seen = 0;
      std::map<Player, int> seen_alone;
      for (const TimedEvent& event : map.map().events) {
        if (!event.for_humans || is_erm_script(event.message)) continue;
        const auto is_named = [&](Player player) { return event.players.contains(player); };
        const auto named = std::count_if(humans.begin(), humans.end(), is_named);
        if (named > 0) ++seen;
        if (named == 1) ++seen_alone[*std::find_if(humans.begin(), humans.end(), is_named)];
      }
      for (const auto& [player, count] : seen_alone) {
        if (count < 5 || count * 10 < seen * 9) continue;
        std::erase(humans, player);
        report
            .add("{} of the {} timed events are only for {}, so a human who plays {} does not get them", count, seen,
                 map.name(player), players_in_words(humans, "or"))
            .key(map.name(player));
      }
    }};

}  // namespace h3m::lint::rules
