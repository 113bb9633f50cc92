#include <algorithm>
#include <cstdlib>
#include <optional>
#include <set>

#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "quests/detail/impossible_quests.hpp"

namespace h3m::lint::rules {
namespace {

/// More than any hero covers in a day, with the best road, skills and artifacts and a few Dimension Doors.
constexpr int most_tiles_a_day = 100;

/// The parts of the map in which a hero starts or comes out of a portal, as squares of 8 tiles on either level.
class HeroStartingPoints {
 public:
  explicit HeroStartingPoints(const MapView& map) {
    using enum ObjectClass;
    for (const ObjectClass type : {hero, random_hero, hero_placeholder, town, random_town, prison, monolith_exit,
                                   two_way_monolith, subterranean_gate, whirlpool}) {
      for (const Object& origin : map.of(type)) {
        if (!is_town(type) || owner_of(origin) != Player::none) squares_.insert(square_of(map.position(origin)));
      }
    }
  }

  /// No hero can be at the place before this day, counted from 1.
  [[nodiscard]] int soonest_arrival(Position place) const {
    const Position goal = square_of(place);
    std::optional<int> nearest;
    for (const Position square : squares_) {
      const int between = std::max(std::abs(square.x - goal.x), std::abs(square.y - goal.y)) - 1;
      nearest = std::min(between, nearest.value_or(between));
    }
    return 1 + nearest.value_or(0) * side / most_tiles_a_day;
  }

 private:
  static constexpr int side = 8;
  static Position square_of(Position at) { return {at.x / side, at.y / side}; }

  std::set<Position> squares_;
};

}  // namespace

extern const Rule quest_deadline_impossible{
    .id = "quest-deadline-impossible",
    .severity = Severity::warning,
    .summary = "A quest expires before anybody can complete it.",
    .explanation =
        "The deadline is before day 1, before the day on which the quest opens, or before the fastest hero can arrive. "
        "It is a note for a guard that expires at the start, because authors use that as a wall, and if no human "
        "player would miss the quest.",
    .advice = "Move the deadline, or remove it.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        const Quest& quest = placed.quest;
        if (!quest.exists() || quest.deadline < 0) continue;
        const bool dated = quest.type == QuestType::extended && quest.extended == ExtendedQuest::date;
        if (quest.deadline == 0) {
          report.at(placed.object, "The quest of {} expires before day 1, so it cannot be completed",
                    map.name(placed.object));
          lower_if_wall_or_not_missed(map, report, placed.object);
        } else if (dated && quest.first_day >= static_cast<std::uint32_t>(quest.deadline)) {
          report.at(placed.object, "{} asks the visitor to {}, but its quest expires after day {}",
                    map.name(placed.object), demand_in_words(map, quest), quest.deadline);
          lower_if_not_missed(map, report, placed.object);
        } else if (quest.deadline <= map.map().size() / most_tiles_a_day &&
                   quest.deadline < map.derived<HeroStartingPoints>().soonest_arrival(map.position(placed.object))) {
          report.at(placed.object, "The quest of {} expires after day {}, before any hero can arrive",
                    map.name(placed.object), quest.deadline);
          lower_if_wall_or_not_missed(map, report, placed.object);
        }
      }
    }};

}  // namespace h3m::lint::rules
