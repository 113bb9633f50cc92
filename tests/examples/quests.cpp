#include "examples/example.hpp"

namespace h3m::test {
namespace {

/// The seer gives the Angel Wings.
MapBuilder map_with_seer(const Quest& quest, Edition edition = editions::sod) {
  return two_player_map(edition).with(seers_hut(quest, reward_of(ArtifactId::angel_wings)), {9, 9});
}

EXAMPLE(banned_item_placed, "The map bans Fly, but a scroll of Fly lies on the ground.",
        "The scroll teaches Town Portal.") {
  return two_player_map()
      .with(piece(ObjectClass::spell_scroll, 0, Scroll{.spell = repaired ? SpellId::town_portal : SpellId::fly}),
            {9, 9})
      .edit([](Map& map) { map.header.banned_spells = {SpellId::fly}; });
}

EXAMPLE(quantity_wraps, "A monster has 5,000 Pikemen.", "It has 4,000.") {
  return two_player_map().with(monster(pikeman, repaired ? 4000 : 5000), {9, 9});
}

EXAMPLE(quest_absent, "A Quest Guard stands before a gold mine, but the author forgot to give it a quest.",
        "The guard asks for a hero of level 5.") {
  const Quest quest = repaired ? Quest{.type = QuestType::level, .level = 5} : Quest{};
  return two_player_map()
      .with_terrain(Terrain::rock, {0, 6}, {35, 6})
      .with_terrain(Terrain::grass, {9, 6}, {9, 6})
      .with(quest_guard(quest), {9, 6})
      .with(mine(Resource::gold), {9, 2});
}

EXAMPLE(quest_artifact_oversubscribed, "Two seers each ask for the Spyglass, but the map has only one.",
        "The map has two.") {
  MapBuilder map = map_with_seer(quest_for(spyglass))
                       .with(seers_hut(quest_for(spyglass), reward_of(ArtifactId::tome_of_air)), {20, 9})
                       .with(artifact(spyglass), {9, 20});
  return repaired ? map.with(artifact(spyglass), {20, 20}) : map;
}

EXAMPLE(quest_artifact_unobtainable, "A seer asks for the Spyglass, but the Spyglass was deleted from the map.",
        "The Spyglass lies on the map.") {
  MapBuilder map = map_with_seer(quest_for(spyglass));
  return repaired ? map.with(artifact(spyglass), {9, 20}) : map;
}

EXAMPLE(quest_deadline_impossible, "A seer asks the hero to come on day 15 or later, but the quest ends on day 8.",
        "The quest ends on day 22.") {
  Quest quest{.type = QuestType::extended, .extended = ExtendedQuest::date, .first_day = 14};
  quest.deadline = repaired ? 22 : 8;
  return map_with_seer(quest, editions::hota(9));
}

EXAMPLE(quest_empty_list, "A seer asks for creatures, but the list is empty.", "The seer asks for 10 Pikemen.") {
  Quest quest{.type = QuestType::creatures};
  if (repaired) quest.creatures = {{pikeman, 10}};
  return map_with_seer(quest);
}

EXAMPLE(quest_requirement_impossible, "A seer asks for a hero of level 20, but the map limits heroes to level 15.",
        "The limit is level 20.") {
  return map_with_seer({.type = QuestType::level, .level = 20}).edit([&](Map& map) {
    map.header.level_limit = repaired ? 20 : 15;
  });
}

EXAMPLE(random_pool_empty, "A random artifact lies on the map, but the map bans all artifacts.",
        "The Spyglass is allowed.") {
  Map map = two_player_map().with(piece(ObjectClass::random_artifact), {9, 9});
  map.header.banned_artifacts = IdSet<ArtifactId>::first(144);
  if (repaired) map.header.banned_artifacts.erase(spyglass);
  return map;
}

EXAMPLE(reward_crash_value, "A seer's reward is an artifact, but no artifact is chosen.",
        "The reward is the Spyglass.") {
  const Reward reward = reward_of(repaired ? spyglass : ArtifactId::none);
  return two_player_map().with(seers_hut({.type = QuestType::level, .level = 5}, reward), {9, 9});
}

EXAMPLE(witch_hut_no_skill, "A Witch Hut teaches only Wisdom, but the map bans Wisdom.", "The hut teaches Artillery.") {
  const WitchHut hut{IdSet<SkillId>{repaired ? SkillId::artillery : SkillId::wisdom}};
  return two_player_map().with(piece(ObjectClass::witch_hut, 0, hut), {9, 9}).edit([](Map& map) {
    map.header.banned_skills = {SkillId::wisdom};
  });
}

}  // namespace
}  // namespace h3m::test
