#include <algorithm>

#include "detail/outside_sources.hpp"
#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

bool is_war_machine(const MapView& map, CreatureId creature) {
  const CreatureFacts* facts = facts_of(creature, map.edition());
  return facts != nullptr && facts->war_machine;
}

Severity neutral_machine_severity(const MapView& map) {
  return has_erm_scripts(map) ? Severity::warning : Severity::error;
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

void clear_slot(Object& object, std::size_t slot) {
  auto* hero = object.body.get<Hero>();
  (hero != nullptr ? *hero->army : *object.body.get<Town>()->army)[slot] = {};
}

void check_stack(const MapView& map, Report& report, const Object& object, const Stack& stack, std::size_t slot) {
  const auto* hero = object.body.get<Hero>();
  if (stack.count == 0) {
    report.at(object, "{} has a stack of 0 {}, which will not be there in the game", map.name(object),
              map.name(stack.creature));
    if (hero != nullptr || is_town(map.type(object))) {
      report.fix([index = map.index_of(object), slot](Map& draft) { clear_slot(draft.objects[index], slot); });
    }
  } else if (static_cast<std::int16_t>(stack.count) < 0) {
    report.at(object, "{} has a stack of {} {}, which the game reads as negative, so it vanishes or misbehaves",
              map.name(object), with_separators(stack.count), map.name(stack.creature));
  } else if (!is_war_machine(map, stack.creature)) {
    return;
  } else if (hero == nullptr) {
    report
        .at(object, "{} has the {} as a stack, which crashes the battle on its turn", map.name(object),
            map.name(stack.creature))
        .severity(neutral_machine_severity(map));
  } else if (!controls_machines(map, *hero)) {
    report.at(object, "{} has the {} as a stack, but no skill to control it", map.name(object),
              map.name(stack.creature));
  }
}

}  // namespace

extern const Rule army_stack_invalid{
    .id = "army-stack-invalid",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "A stack has no creatures, more than 32,767, or is a war machine.",
    .explanation =
        "The game reads a count as signed: an empty or negative stack vanishes from a hero or a town, and misbehaves "
        "as a guard. A war machine without a hero crashes the battle on its turn, which is an error unless ERM scripts "
        "may take the battle over. One under a hero who has the skill to control it is fine.",
    .advice = "Give the stack from 1 to 32,767 creatures, or clear the slot. Give war machines to a hero as artifacts.",
    .fix = "Clears a slot of a hero or a town that holds no creatures.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& object : map.features()) {
        const Army* army = army_of(object);
        for (std::size_t slot = 0; army != nullptr && slot < army->size(); ++slot) {
          if ((*army)[slot].creature != CreatureId::none) check_stack(map, report, object, (*army)[slot], slot);
        }
      }
      for (const Object& monster : map.of(ObjectClass::monster)) {
        if (is_war_machine(map, CreatureId{map.subclass(monster)})) {
          report.at(monster, "{} is a war machine, which crashes the battle on its turn", map.name(monster))
              .severity(neutral_machine_severity(map));
        }
      }
    }};

}  // namespace h3m::lint::rules
