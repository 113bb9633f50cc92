#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

constexpr std::string_view unsafe_in_editor = "which the official editor cannot handle";

bool editor_offers_period(int days) { return days <= 7 || (days % 7 == 0 && days <= 28); }

bool editor_offers_time_limit(int days) {
  return (days >= 2 && days <= 7) || (days % 7 == 0 && days >= 7 && days <= 7 * 7) ||
         (days % 28 == 0 && days >= 28 && days <= 12 * 28);
}

std::string unsafe_value_of(const MapView& map, const Object& object) {
  if (const auto* hero = object.body.get<Hero>()) {
    if (hero->patrol_radius > 10 && hero->patrol_radius != Hero::no_patrol)
      return fmt::format("patrols within {} tiles", hero->patrol_radius);
    if (map.type(object) == ObjectClass::prison && hero->hero == HeroId::none) return "holds a random hero";
  }
  if (const auto* town = object.body.get<Town>()) {
    for (const TownEvent& entry : town->events) {
      if (!editor_offers_period(entry.event.repeat_days))
        return fmt::format("has an event every {} days", entry.event.repeat_days);
    }
  }
  return {};
}

}  // namespace

extern const Rule editor_unsafe_value{
    .id = "editor-unsafe-value",
    .severity = Severity::note,
    .summary = "A value works in the game, but the official editor cannot handle it.",
    .explanation =
        "The editor may freeze, crash or refuse the map. It knows only patrol radii up to 10, events that repeat every "
        "1 to 7, 14, 21 or 28 days, time limits of 2 to 6 days, 1 to 7 weeks or 2 to 12 months, the usual quests and "
        "rewards, and no random hero in a prison. HotA maps are not checked.",
    .advice = "Use a value that the editor offers.",
    .check = [](const MapView& map, Report& report) {
      if (map.edition().since_hota()) return;
      const Loss& loss = map.header().loss;
      if (loss.type == LossType::time_limit && !editor_offers_time_limit(loss.days)) {
        report.add("The time limit is {}, {}", counted(loss.days, "day"), unsafe_in_editor).key("time limit");
      }
      for (std::size_t index = 0; index < map.map().events.size(); ++index) {
        const int days = map.map().events[index].repeat_days;
        if (!editor_offers_period(days))
          report.add("Timed event {} repeats every {} days, {}", index + 1, days, unsafe_in_editor)
              .key(fmt::format("event {}", index + 1));
      }
      for (const Object& object : map.features()) {
        if (const std::string value = unsafe_value_of(map, object); !value.empty())
          report.at(object, "{} {}, {}", map.name(object), value, unsafe_in_editor);
      }
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        if (placed.quest.type > QuestType::be_player ||
            (placed.reward != nullptr && placed.reward->type > RewardType::creatures)) {
          report.at(placed.object, "{} has an unknown type of quest or reward, {}", map.name(placed.object),
                    unsafe_in_editor);
        }
      }
    }};

}  // namespace h3m::lint::rules
