#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule hero_owner_invalid{
    .id = "hero-owner-invalid",
    .severity = Severity::warning,
    .summary = "A hero has no owner, or a prisoner has one.",
    .explanation = "The game has no neutral heroes, and may crash. The owner of a prison is ignored; that is a note.",
    .advice = "Give the hero to a player, or put the hero in a prison.",

    .check =
        [](const MapView& map, Report& report) {
          for (const Object& hero : map.heroes()) {
            if (owner_of(hero) == Player::none)
              report.at(hero, "{} has no owner, so the game may crash", map.name(hero)).oddity();
          }
          for (const Object& prison : map.of(ObjectClass::prison)) {
            if (owner_of(prison) == Player::none) continue;
            report
                .at(prison, "{} belongs to {}, but a prisoner joins whoever opens the prison", map.name(prison),
                    map.name(owner_of(prison)))
                .severity(Severity::note)
                .gameplay_fix(
                    [index = map.index_of(prison)](Map& draft) { *owner_field(draft.objects[index]) = Player::none; });
          }
        },
    .gameplay_fix = "Removes the owner of a prison."};

}  // namespace h3m::lint::rules
