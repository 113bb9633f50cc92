#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule witch_hut_no_skill{
    .id = "witch-hut-no-skill",
    .severity = Severity::warning,
    .summary = "A witch hut has no skill to teach.",
    .explanation =
        "If the map bans every skill that the hut allows, the hut is deserted, which has crashed VCMI. If the hut "
        "allows none, the original game picks any skill, which is hardly what the author meant.",
    .advice = "Allow a skill in the hut that the map does not ban.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& hut : map.of(ObjectClass::witch_hut)) {
        const IdSet<SkillId>& skills = hut.body.get<WitchHut>()->skills;
        bool teaches = false;
        for (std::size_t skill = 0, end = skills.extent(); skill < end && !teaches; ++skill)
          teaches = skills.test(skill) && !map.header().banned_skills.test(skill);
        if (skills.empty()) {
          report.at(hut, "{} allows no skill, so the game picks any", map.name(hut));
        } else if (!teaches) {
          report.at(hut, "{} allows only skills that the map bans, so it is deserted", map.name(hut));
        }
      }
    }};

}  // namespace h3m::lint::rules
