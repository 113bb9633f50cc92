#include <algorithm>
#include <concepts>

#include "detail/outside_sources.hpp"
#include "detail/severities.hpp"
#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/analysis/detail/objects_by_body.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

bool is_war_machine(const MapView& map, CreatureId creature) {
  const CreatureFacts* facts = facts_of(creature, map.edition());
  return facts != nullptr && facts->war_machine;
}

void report_machine(const MapView& map, Report& report, const Object& object, CreatureId machine) {
  report
      .at(object, "{} fights with a {} and without a hero, which crashes the battle", map.name(object),
          map.name(machine))
      .severity(owner_of(object) == Player::none ? crash_severity(report) : Severity::warning)
      .oddity("machine");
  if (has_erm_scripts(map)) report.note_because("an ERM script may take over the battle");
}

bool controls_machines(const MapView& map, const Hero& hero) {
  const HeroSettings* settings = settings_of(map.map(), hero.hero);
  const auto& skills =
      hero.secondary_skills || settings == nullptr ? hero.secondary_skills : settings->secondary_skills;
  return skills && std::any_of(skills->begin(), skills->end(), [](const SecondarySkill& entry) {
           return entry.skill == SkillId::artillery || entry.skill == SkillId::ballistics ||
                  entry.skill == SkillId::first_aid;
         });
}

ObjectList objects_with_armies(const MapView& map) {
  return objects_with<Garrison, Town, Hero, PandorasBox, MapEvent>(
      map, []<class T>(const T& body)
        requires std::same_as<decltype(T::guard), Maybe<Guard>>
      { return static_cast<bool>(body.guard); });
}

void clear_slot(Object& object, std::size_t slot) {
  auto* hero = object.body.get<Hero>();
  (hero != nullptr ? *hero->army : *object.body.get<Town>()->army)[slot] = {};
}

void check_stack(const MapView& map, Report& report, const Object& object, const Stack& stack, std::size_t slot) {
  const auto* hero = object.body.get<Hero>();
  if (stack.count == 0) {
    report
        .at(object, "{} has a stack of 0 {}, so the slot is empty in the game", map.name(object),
            map.name(stack.creature))
        .severity(Severity::note);
    if (hero != nullptr || is_town(map.type(object))) {
      report.gameplay_fix([index = map.index_of(object), slot](Map& draft) { clear_slot(draft.objects[index], slot); });
    }
  } else if (static_cast<std::int16_t>(stack.count) < 0) {
    report
        .at(object, "{} has a stack of {} {}, which the game reads as a negative number", map.name(object),
            with_separators(stack.count), map.name(stack.creature))
        .oddity("negative");
  } else if (!is_war_machine(map, stack.creature)) {
    return;
  } else if (hero == nullptr) {
    report_machine(map, report, object, stack.creature);
  } else if (!controls_machines(map, *hero)) {
    report
        .at(object, "{} has the {} as a stack, but no skill to control it", map.name(object), map.name(stack.creature))
        .severity(Severity::note);
  }
}

}  // namespace

extern const Rule army_stack_invalid{
    .id = "army-stack-invalid",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "A stack has no creatures, more than 32,767, or is a war machine.",
    .explanation =
        "The game reads more than 32,767 as a negative number. A neutral war machine crashes the battle on its turn; "
        "that is an error in Shadow of Death. An empty stack is a note, and so is a hero's war machine without the "
        "skill to control it.",
    .advice = "Give the stack from 1 to 32,767 creatures, or clear the slot. Give war machines to a hero as artifacts.",

    .check =
        [](const MapView& map, Report& report) {
          for (const Object& object : objects_with_armies(map)) {
            const Army* army = army_of(object);
            for (std::size_t slot = 0; army != nullptr && slot < army->size(); ++slot) {
              if ((*army)[slot].creature != CreatureId::none) check_stack(map, report, object, (*army)[slot], slot);
            }
          }
          for (const Object& monster : map.of(ObjectClass::monster)) {
            const CreatureId creature{map.subclass(monster)};
            if (is_war_machine(map, creature)) report_machine(map, report, monster, creature);
          }
        },
    .gameplay_fix = "Clears an empty stack of a hero or a town."};

}  // namespace h3m::lint::rules
