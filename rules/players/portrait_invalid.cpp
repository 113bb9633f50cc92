#include <algorithm>

#include "detail/hero_records.hpp"
#include "detail/severities.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::lint::rules {
namespace {

int portrait_count(const MapView& map, Engine target) {
  Edition edition = editions::sod;
  if (target == Engine::hd) edition = editions::roe;
  if (target == Engine::vcmi) edition = editions::chronicles;
  if (target == Engine::hota || map.edition().since_hota()) edition = editions::hota(newest_hota_sub_version);
  return std::max(*id_count(Vocabulary::portrait, edition), *id_count(Vocabulary::portrait, map.edition()));
}

/// Returns whether it has reported.
bool check_portrait(const MapView& map, Report& report, PortraitId portrait, int count,
                    const std::function<std::string()>& hero) {
  const auto number = static_cast<int>(portrait);
  if (number < count) return false;
  const bool question_mark = number == *id_count(Vocabulary::portrait, editions::sod);
  const bool is_on_scenario_screen =
      !report.in_campaign() && std::ranges::any_of(map.active_players(), [&](Player player) {
        const PlayerSlot& slot = map.header().player(player);
        return slot.lobby_hero != HeroId::none && slot.lobby_portrait == portrait;
      });
  report.add("{} has portrait {}, which {} does not have, so {}", hero(), number, title_of(report.target()),
             question_mark                                                        ? "a question mark is shown"
             : is_on_scenario_screen && crash_severity(report) == Severity::error ? "the game crashes"
                                                                                  : "the game may crash");
  if (question_mark) {
    report.severity(Severity::note);
  } else if (is_on_scenario_screen) {
    report.severity(crash_severity(report)).cause();
  } else {
    report.severity(Severity::warning).oddity();
  }
  return true;
}

}  // namespace

extern const Rule portrait_invalid{
    .id = "portrait-invalid",
    .severity = Severity::error,
    .summary = "A hero has a portrait that the game does not have.",
    .explanation =
        "If the scenario screen shows the portrait, Shadow of Death crashes there; that is an error. Otherwise it is a "
        "warning. Portrait 163 shows a question mark, and is a note.",
    .advice = "Choose one of the game's portraits, or choose the right engine with `--target`.",
    .check = [](const MapView& map, Report& report) {
      const int count = portrait_count(map, report.target());
      IdSet<PortraitId> reported;
      for (const Object& object : hero_objects(map)) {
        const auto* hero = object.body.get<Hero>();
        if (hero == nullptr || !hero->portrait) continue;
        if (check_portrait(map, report, *hero->portrait, count, [&] { return map.name(object); })) {
          report.about(object);
          reported.insert(*hero->portrait);
        }
      }
      for (const CustomHero& custom : map.header().custom_heroes) {
        const auto name = [&] { return map.name(custom.hero) + " in the map's hero settings"; };
        if (check_portrait(map, report, custom.portrait, count, name)) {
          report.key(map.name(custom.hero));
          reported.insert(custom.portrait);
        }
      }
      for (const Player player : map.active_players()) {
        const PlayerSlot& slot = map.header().player(player);
        if (slot.lobby_hero == HeroId::none || reported.contains(slot.lobby_portrait)) continue;
        if (check_portrait(map, report, slot.lobby_portrait, count,
                           [&] { return "The starting hero of " + map.name(player); }))
          report.key(map.name(player));
      }
    }};

}  // namespace h3m::lint::rules
