#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// Reports each gift that the map bans.
struct BannedGifts {
  const MapView& map;
  Report& report;

  template <class Id>
  void check(const Object& giver, Id gift, const IdSet<Id>& banned) const {
    if (banned.contains(gift)) report.at(giver, "{} gives {}, which the map bans", map.name(giver), map.name(gift));
  }
  void check(const Object& giver, SpellId spell) const { check(giver, spell, map.header().banned_spells); }
  void check(const Object& giver, SkillId skill) const { check(giver, skill, map.header().banned_skills); }

  void check_lessons(const Object& giver) const {
    if (const auto* shrine = giver.body.get<Shrine>()) check(giver, shrine->spell);
    if (const auto* scholar = giver.body.get<Scholar>()) {
      if (scholar->lesson == Lesson::spell) check(giver, scholar->spell);
      if (scholar->lesson == Lesson::secondary_skill) check(giver, scholar->skill);
    }
    if (const Contents* contents = contents_of(giver)) {
      for (const SpellId spell : contents->spells) check(giver, spell);
      for (const SecondarySkill& entry : contents->secondary_skills) check(giver, entry.skill);
    }
    if (const auto* hero = giver.body.get<Hero>()) {
      for (const SpellId spell : hero->spells->members()) check(giver, spell);
      for (const SecondarySkill& entry : *hero->secondary_skills) check(giver, entry.skill);
    }
  }
};

}  // namespace

extern const Rule banned_item_placed{
    .id = "banned-item-placed",
    .severity = Severity::note,
    .on_by_default = false,
    .summary = "An object gives an artifact, spell or skill that the map bans.",
    .explanation =
        "A ban affects only what the game chooses at random, so this is the usual way to make something unique. Turn "
        "the rule on where a ban must be complete, as in a tournament.",
    .advice = "Remove the gift or the ban.",
    .check = [](const MapView& map, Report& report) {
      const BannedGifts gifts{map, report};
      for (const ArtifactSource& source : map.derived<ArtifactSources>().all) {
        if (source.object == nullptr) continue;
        if (source.artifact == ArtifactId::spell_scroll) {
          gifts.check(*source.object, source.spell);
        } else if (source.artifact > ArtifactId::first_aid_tent) {
          gifts.check(*source.object, source.artifact, map.header().banned_artifacts);
        }
      }
      for (const Object& object : map.features()) gifts.check_lessons(object);
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        if (placed.reward == nullptr) continue;
        if (placed.reward->type == RewardType::spell) gifts.check(placed.object, placed.reward->spell);
        if (placed.reward->type == RewardType::secondary_skill)
          gifts.check(placed.object, placed.reward->secondary_skill.skill);
      }
    }};

}  // namespace h3m::lint::rules
