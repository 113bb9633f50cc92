#include <algorithm>

#include "detail/outside_sources.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule quest_absent{
    .id = "quest-absent",
    .severity = Severity::warning,
    .summary = "A quest guard or a seer's hut has no quest.",
    .explanation =
        "A guard without a quest never opens. A hut without one is merely deserted, and is a note; so is a guard on a "
        "map whose ERM scripts may open it.",
    .advice = "Set a quest, or use scenery if the object is only there to be seen or to block the way.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        if (placed.reward == nullptr && placed.quest.type == QuestType::none) {
          report.at(placed.object, "{} has no quest, so it never opens", map.name(placed.object));
          if (has_erm_scripts(map)) report.severity(Severity::note);
        }
      }
      const auto is_set = [](const SeerQuest& offer) { return offer.quest.type != QuestType::none; };
      for (const Object& object : map.of(ObjectClass::seers_hut)) {
        const SeersHut& hut = *object.body.get<SeersHut>();
        if (std::none_of(hut.quests.begin(), hut.quests.end(), is_set) &&
            std::none_of(hut.repeatable_quests.begin(), hut.repeatable_quests.end(), is_set)) {
          report.at(object, "{} has no quest, so a visit is wasted", map.name(object)).severity(Severity::note);
        }
      }
    }};

}  // namespace h3m::lint::rules
