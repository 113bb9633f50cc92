#include <algorithm>

#include "detail/hero_records.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool may_start_with(const MapView& map, Player player, HeroId wanted) {
  const Maybe<MainTown>& main_town = map.header().player(player).main_town;
  const bool generates = main_town && main_town->generates_hero;
  if (wanted == HeroId::generated) return generates;
  const auto heroes = hero_objects(map);
  return (wanted == HeroId::strongest && generates) ||
         std::any_of(heroes.begin(), heroes.end(), [&](const Object& object) {
           if (owner_of(object) != player || map.type(object) == ObjectClass::prison) return false;
           return wanted == HeroId::strongest || hero_on(object) == wanted ||
                  (hero_on(object) == HeroId::none && map.type(object) == ObjectClass::hero_placeholder);
         });
}

/// Empty if the bonus has somewhere to go.
std::string missing_receiver(const MapView& map, Player player, const Bonus& bonus) {
  const bool has_town = map.derived<Sides>().holdings(player).towns > 0;
  if (bonus.type == BonusType::resource) return {};
  if (bonus.type == BonusType::building) return has_town ? "" : "a town";
  if (may_start_with(map, player, bonus.hero)) return {};
  if (bonus.hero == HeroId::strongest) return "a hero";
  return bonus.hero == HeroId::generated ? "a generated hero" : map.name(bonus.hero);
}

}  // namespace

extern const Rule campaign_bonus_lost{
    .id = "campaign-bonus-lost",
    .severity = Severity::warning,
    .summary = "A starting bonus is for a hero or a town that the player does not have.",
    .explanation = "A player who chooses this bonus gets nothing. Heroes who may come from an earlier scenario count.",
    .advice = "In the campaign editor, choose again who gets the bonus.",
    .check = [](const MapView& map, Report& report) {
      const Scenario* scenario = report.context().scenario;
      if (scenario == nullptr || !map.is_active(scenario->player)) return;
      for (int number = 0; const Bonus& bonus : scenario->bonuses) {
        ++number;
        const std::string receiver = missing_receiver(map, scenario->player, bonus);
        if (receiver.empty()) continue;
        report
            .add("Starting bonus {} ({}) is lost, because {} starts this map without {}", number, map.name(bonus.type),
                 map.name(scenario->player), receiver)
            .key(fmt::format("bonus {}", number))
            .cause(receiver);
      }
    }};

}  // namespace h3m::lint::rules
