#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule witch_hut_no_skill{
    .id = "witch-hut-no-skill",
    .severity = Severity::warning,
    .summary = "A witch hut has no skill to teach.",
    .explanation =
        "If the map bans every skill that the hut allows, the hut teaches nothing in Shadow of Death. What HotA does "
        "is not known, so there it is a note. VCMI teaches a single skill even if it is banned. If the hut allows no "
        "skill, the game chooses any; that is a note.",
    .advice = "Allow a skill in the hut that the map does not ban.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& hut : map.of(ObjectClass::witch_hut)) {
        const IdSet<SkillId>& skills = hut.body.get<WitchHut>()->skills;
        bool teaches = false;
        for (std::size_t skill = 0, end = skills.extent(); skill < end && !teaches; ++skill)
          teaches = skills.test(skill) && !map.header().banned_skills.test(skill);
        if (skills.empty()) {
          report.at(hut, "{} allows no skill, so the game chooses any", map.name(hut)).severity(Severity::note);
        } else if (!teaches && (report.target() != Engine::vcmi || skills.size() > 1)) {
          report.at(hut, "{} allows only skills that the map bans, so it may teach nothing", map.name(hut));
          if (report.target() == Engine::hota) report.note_because("HotA may still teach the skill");
        }
      }
    }};

}  // namespace h3m::lint::rules
