#include <algorithm>

#include "detail/hero_records.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

std::vector<SecondarySkill> without_repeats(std::vector<SecondarySkill> skills) {
  IdSet<SkillId> seen;
  std::erase_if(skills, [&](const SecondarySkill& entry) {
    const bool repeated = seen.contains(entry.skill);
    if (entry.skill != SkillId::none) seen.insert(entry.skill);
    return repeated;
  });
  return skills;
}

std::function<void(Map&)> skill_setter(const MapView& map, const HeroRecord& hero,
                                       const std::vector<SecondarySkill>& skills) {
  if (hero.object == nullptr) {
    return [skills, index = static_cast<std::size_t>(hero.hero)](Map& draft) {
      *draft.header.hero_settings[index]->secondary_skills = skills;
    };
  }
  return [skills, index = map.index_of(*hero.object)](Map& draft) {
    *draft.objects[index].body.get<Hero>()->secondary_skills = skills;
  };
}

void check_skills(const MapView& map, Report& report, const HeroRecord& hero) {
  const std::vector<SecondarySkill>& skills = *hero.secondary_skills;
  const std::vector<SecondarySkill> distinct = without_repeats(skills);
  if (distinct.size() < skills.size()) {
    const SkillId repeated = std::mismatch(distinct.begin(), distinct.end(), skills.begin()).second->skill;
    hero.report(map, report, fmt::format("has {} more than once, and only the first counts", map.name(repeated)))
        .severity(Severity::note)
        .gameplay_fix(skill_setter(map, hero, distinct));
  }
  if (distinct.size() > 8) {
    hero.report(map, report,
                fmt::format("has {} secondary skills, but the hero screen shows only eight", distinct.size()))
        .severity(Severity::note);
  }
  for (const SecondarySkill& entry : distinct) {
    if (entry.mastery >= Mastery::basic && entry.mastery <= Mastery::expert) continue;
    hero.report(map, report,
                fmt::format("has {} at level {}, which does not exist and may crash the hero screen",
                            map.name(entry.skill), static_cast<int>(entry.mastery)))
        .oddity();
  }
}

}  // namespace

extern const Rule hero_skills_invalid{
    .id = "hero-skills-invalid",
    .severity = Severity::warning,
    .summary = "A hero has more than eight secondary skills, the same skill twice, or a level that does not exist.",
    .explanation =
        "Some levels above Expert crash the hero screen. The other two cases are notes: the screen shows only eight "
        "skills, and only the first copy of a skill counts.",
    .advice = "Keep at most eight different skills, from Basic to Expert.",

    .check =
        [](const MapView& map, Report& report) {
          for (const HeroRecord& hero : map.derived<HeroRecords>().all) {
            if (hero.secondary_skills) check_skills(map, report, hero);
          }
        },
    .gameplay_fix = "Removes the later copies of a repeated skill."};

}  // namespace h3m::lint::rules
