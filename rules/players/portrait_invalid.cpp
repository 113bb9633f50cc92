#include <algorithm>

#include "detail/hero_records.hpp"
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
bool check_portrait(Report& report, PortraitId portrait, int count, const std::function<std::string()>& hero) {
  const auto number = static_cast<int>(portrait);
  if (number < count) return false;
  const bool question_mark = number == *id_count(Vocabulary::portrait, editions::sod);
  report
      .add("{} has portrait {}, which {} does not have, so {}", hero(), number, title_of(report.target()),
           question_mark ? "a question mark is shown" : "the game may crash on showing it")
      .severity(question_mark ? Severity::note : Severity::error);
  return true;
}

}  // namespace

extern const Rule portrait_invalid{
    .id = "portrait-invalid",
    .severity = Severity::error,
    .summary = "A hero has a portrait that the game does not have.",
    .explanation =
        "In Shadow of Death such a portrait on a starting hero crashes the advanced options screen. The portraits of "
        "the target engine count, whatever the map's format. The number just past the last portrait shows a question "
        "mark, and is a note.",
    .advice = "Choose one of the game's portraits, or lint for the engine that has this one.",
    .check = [](const MapView& map, Report& report) {
      const int count = portrait_count(map, report.target());
      IdSet<PortraitId> reported;
      for (const Object& object : hero_objects(map)) {
        const auto* hero = object.body.get<Hero>();
        if (hero == nullptr || !hero->portrait) continue;
        if (check_portrait(report, *hero->portrait, count, [&] { return map.name(object); })) {
          report.about(object);
          reported.insert(*hero->portrait);
        }
      }
      for (const CustomHero& custom : map.header().custom_heroes) {
        const auto name = [&] { return map.name(custom.hero) + " in the map's hero settings"; };
        if (check_portrait(report, custom.portrait, count, name)) reported.insert(custom.portrait);
      }
      for (const Player player : map.active_players()) {
        const PlayerSlot& slot = map.header().player(player);
        if (slot.lobby_hero == HeroId::none || reported.contains(slot.lobby_portrait)) continue;
        check_portrait(report, slot.lobby_portrait, count, [&] { return "The starting hero of " + map.name(player); });
      }
    }};

}  // namespace h3m::lint::rules
