#include <algorithm>
#include <map>

#include "detail/outside_sources.hpp"
#include "detail/routes.hpp"
#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "quests/detail/impossible_quests.hpp"

namespace h3m::lint::rules {
namespace {

/// With more quests than this at odds with each other, the map is made of choices, and routes are not looked into.
constexpr std::size_t most_competing_quests = 12;

struct Shortage {
  ArtifactId artifact;
  int copies = 0;
  std::vector<const Object*> askers;  ///< The object of every quest that takes a copy.
  bool is_goal = false;               ///< Whether a transport goal takes one too.

  const Object* asks_too_many = nullptr;  ///< The object of a quest that alone takes too many, if there is one.

  [[nodiscard]] int wanted() const { return static_cast<int>(askers.size()) + (is_goal ? 1 : 0); }
};

std::vector<Shortage> find_shortages(const MapView& map, const Report& report) {
  std::map<ArtifactId, std::vector<const Object*>> askers;
  for (const PlacedQuest& placed : map.derived<Quests>().all) {
    if (placed.quest.type != QuestType::artifacts || placed.repeatable) continue;
    for (const Item& item : placed.quest.artifacts) askers[item.artifact].push_back(&placed.object);
  }
  const Victory& victory = map.header().victory;
  std::vector<Shortage> shortages;
  for (auto& [artifact, objects] : askers) {
    const bool is_goal = victory.type == VictoryType::transport_artifact && victory.artifact == artifact;
    Shortage shortage{artifact, map.derived<ArtifactSupply>().copies(artifact), std::move(objects), is_goal};
    if (shortage.copies == 0 || shortage.copies >= shortage.wanted() || may_come_from_outside(map, report, artifact))
      continue;
    for (const PlacedQuest& placed : map.derived<Quests>().all) {
      if (std::ranges::count(placed.quest.artifacts, shortage.artifact, &Item::artifact) > shortage.copies)
        shortage.asks_too_many = &placed.object;
    }
    shortages.push_back(std::move(shortage));
  }
  return shortages;
}

/// Each question about a route is costly, so this stops as soon as enough quests can be done without.
bool prevents_victory(const MapView& map, const Report& report, const Shortage& shortage) {
  int excess = shortage.wanted() - shortage.copies - (shortage.is_goal && !is_only_way_to_win(map) ? 1 : 0);
  for (const Object* asker : shortage.askers) {
    if (excess > 0 && !lies_on_only_route(map, report, *asker)) --excess;
  }
  return excess > 0;
}

}  // namespace

extern const Rule quest_artifact_oversubscribed{
    .id = "quest-artifact-oversubscribed",
    .severity = Severity::note,
    .worst = Severity::error,
    .summary = "Quests ask for more copies of an artifact than the map has.",
    .explanation =
        "A quest takes its artifacts away, and so does a transport goal. Often the player is meant to choose, so it is "
        "a note. It is a warning if one quest alone needs too many copies, or if victory does. It is an error if "
        "victory does and the artifact cannot come by chance.",
    .advice = "Add copies, unless the player is meant to choose.",
    .check = [](const MapView& map, Report& report) {
      const std::vector<Shortage> shortages = find_shortages(map, report);
      std::size_t competing = 0;
      for (const Shortage& shortage : shortages) competing += shortage.askers.size();
      for (const Shortage& shortage : shortages) {
        report.at(*shortage.askers.front(), "Quests{} ask for {} copies of {}, but the map has only {}",
                  shortage.is_goal ? " and the goal" : "", shortage.wanted(), map.name(shortage.artifact),
                  shortage.copies);
        if (competing <= most_competing_quests && prevents_victory(map, report, shortage)) {
          report.severity(may_come_by_chance(map, shortage.artifact) ? Severity::warning : Severity::error)
              .detail("the quests that victory needs ask for more copies than that");
        } else if (shortage.asks_too_many != nullptr) {
          report.severity(Severity::warning)
              .detail("{} at {} alone asks for more copies than that", map.name(*shortage.asks_too_many),
                      to_string(map.position(*shortage.asks_too_many)))
              .related(*shortage.asks_too_many);
          lower_if_not_missed(map, report, *shortage.asks_too_many);
        }
      }
    }};

}  // namespace h3m::lint::rules
