#include <fmt/format.h>

#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/edit/detail/narrowing.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

// `narrow_ids` has left "none" in place of what the target lacks, and has reported it. The game does not accept
// "none" in a list.
bool is_none(const Item& item) { return item.artifact == ArtifactId::none; }
bool is_none(const Stack& stack) { return stack.creature == CreatureId::none; }
bool is_none(const SecondarySkill& skill) { return skill.skill == SkillId::none; }
bool is_none(const CustomHero& hero) { return hero.hero == HeroId::none; }
bool is_none(const ListedHero& hero) { return hero.hero == HeroId::none; }
bool is_none(HeroId hero) { return hero == HeroId::none; }

template <class T>
void remove_nones(std::vector<T>& list) {
  std::erase_if(list, [](const T& element) { return is_none(element); });
}

/// False if nothing is left that the target can ask for.
bool narrow_quest(const Narrowing& work, Quest& quest) {
  const Edition target = work.target;
  if (quest.type == QuestType::defeat_hero) {
    for (const Object& hero : work.original.with_identifier(quest.target)) {
      if (work.removed[work.original.index_of(hero)]) return false;
    }
  }
  const bool asks_for_items = !quest.artifacts.empty() || !quest.creatures.empty();
  remove_nones(quest.artifacts);
  remove_nones(quest.creatures);
  if (asks_for_items && quest.artifacts.empty() && quest.creatures.empty()) return false;
  if (quest.type == QuestType::extended || (quest.type == QuestType::be_hero && quest.hero == HeroId::none))
    return false;
  return target.since_ab() || quest.type == QuestType::none ||
         (quest.type == QuestType::artifacts && quest.artifacts.size() == 1);
}

void narrow_reward(Reward& reward) {
  const bool is_lost = (reward.type == RewardType::artifact && is_none(reward.artifact)) ||
                       (reward.type == RewardType::creatures && is_none(reward.creatures)) ||
                       (reward.type == RewardType::secondary_skill && is_none(reward.secondary_skill)) ||
                       (reward.type == RewardType::resource && reward.resource == Resource::none);
  if (is_lost) reward = {};
}

void narrow_hut(Narrowing& work, std::size_t index, SeersHut& hut) {
  const bool repeats = hut.quests.empty() && !hut.repeatable_quests.empty();
  hut.quests.insert(hut.quests.end(), hut.repeatable_quests.begin(), hut.repeatable_quests.end());
  hut.repeatable_quests.clear();
  if (hut.quests.size() > 1 || repeats)
    work.lose(index, fmt::format("further and repeatable quests: {}; the first stays, for once", work.absent()));
  hut.quests.resize(1);
  SeerQuest& offer = hut.quests.front();
  narrow_reward(offer.reward);
  if (narrow_quest(work, offer.quest)) return;
  // The copy has already lost the ids that the target lacks.
  const SeersHut& original = *work.original.map().objects[index].body.get<SeersHut>();
  const std::string demand = demand_in_words(
      work.original, (original.quests.empty() ? original.repeatable_quests : original.quests).front().quest);
  work.lose(index, fmt::format("the quest to {}: {}; the seer has none", demand, work.absent()));
  offer = {};
}

void narrow_hero(Narrowing& work, std::size_t index, Hero& hero) {
  remove_nones(*hero.secondary_skills);
  remove_nones(hero.equipment->backpack);
  if (Item& fifth = (*hero.equipment)[Slot::misc_5]; !work.target.since_sod() && !is_none(fifth)) {
    work.lose(index, fmt::format("the fifth miscellaneous slot: {}; its artifact is in the backpack", work.absent()));
    hero.equipment->backpack.push_back(std::exchange(fifth, {}));
  }
  if (work.target == editions::ab && hero.spells && hero.spells->size() > 1) {
    work.lose(index, fmt::format("more than one spell: {}; the first stays", work.absent()));
    hero.spells = IdSet<SpellId>{hero.spells->members().front()};
  }
  // Without its hero, a fixed hero's object is a random one.
  Object& object = work.map.objects[index];
  ObjectTemplate kind = work.map.template_of(object);
  if (hero.hero != HeroId::none || work.original.map().objects[index].body.get<Hero>()->hero == HeroId::none) return;
  if (kind.object_class == ObjectClass::prison) {
    work.lose(index, "removed with its prisoner");
    work.removed[index] = true;
  } else if (kind.object_class == ObjectClass::hero) {
    kind.object_class = ObjectClass::random_hero;
    kind.subclass = 0;
    kind.sprite = "ahrandom.def";
    object.template_index = static_cast<std::uint32_t>(work.map.templates.size());
    work.map.templates.push_back(kind);
  }
}

void narrow_contents(Contents& contents) {
  remove_nones(contents.secondary_skills);
  remove_nones(contents.artifacts);
  remove_nones(contents.creatures);
}

void narrow_body(Narrowing& work, std::size_t index) {
  Body& body = work.map.objects[index].body;
  if (auto* hut = body.get<SeersHut>()) narrow_hut(work, index, *hut);
  if (auto* box = body.get<PandorasBox>()) narrow_contents(box->contents);
  if (auto* event = body.get<MapEvent>()) narrow_contents(event->contents);
  if (auto* scholar = body.get<Scholar>(); scholar != nullptr && scholar->skill == SkillId::none) *scholar = {};
  if (auto* guard = body.get<QuestGuard>(); guard != nullptr && !narrow_quest(work, guard->quest)) {
    work.lose(index, fmt::format("its quest: {}; removed, since it could never open", work.absent()));
    work.removed[index] = true;
  }
  if (auto* monster = body.get<Monster>(); monster != nullptr && monster->disposition == Disposition::exact) {
    work.lose(index, fmt::format("an exact aggression: {}; it is aggressive", work.absent()));
    monster->disposition = Disposition::aggressive;
  }
  if (auto* town = body.get<Town>(); town != nullptr && town->alignment >= Alignment::not_red) {
    work.lose(index, fmt::format("the faction \"{}\": {}; it is random", name_of(town->alignment), work.absent()));
    town->alignment = Alignment::owner_or_random;
  }
}

/// Of the monsters that a human can get to, the one of the highest level, and of those the most numerous.
const Object* strongest_monster(const MapView& view) {
  const auto strength = [&](const Object& monster) {
    const bool is_fixed = view.type(monster) == ObjectClass::monster;
    const CreatureFacts* facts = is_fixed ? facts_of(CreatureId{view.subclass(monster)}, view.edition()) : nullptr;
    return std::pair(facts != nullptr ? facts->level : 0, monster.body.get<Monster>()->count);
  };
  const Object* best = nullptr;
  for (const Object& monster : view.monsters()) {
    if (!view.derived<Reachability>().is_reachable(monster, humans_of(view))) continue;
    if (best == nullptr || strength(monster) > strength(*best)) best = &monster;
  }
  return best;
}

void narrow_hota_goal(Narrowing& work) {
  Victory& victory = work.map.header.victory;
  const std::string lost = fmt::format("\"{}\": {}", work.original.name(victory.type), work.absent());
  const Object* monster = victory.type == VictoryType::survive ? nullptr : strongest_monster(work.original);
  if (monster == nullptr) {
    work.lose("The victory condition", lost + "; victory is standard");
    victory = {};
    return;
  }
  victory.type = VictoryType::defeat_monster;
  victory.target = work.original.position(*monster);
  work.lose("The victory condition",
            fmt::format("{}; it is to defeat {} at {}", lost, work.original.name(*monster), to_string(victory.target)));
}

/// A victory or loss condition becomes the standard one if its target is removed.
void narrow_conditions(Narrowing& work) {
  Victory& victory = work.map.header.victory;
  const Victory& before = work.original.header().victory;
  const auto is_removed = [&](Position target) {
    const Object* hero = work.original.hero_at(target);
    return hero != nullptr && work.removed[work.original.index_of(*hero)];
  };
  if (victory.type == VictoryType::defeat_all_monsters || victory.type == VictoryType::survive) narrow_hota_goal(work);
  if ((victory.artifact == ArtifactId::none && before.artifact != ArtifactId::none) ||
      (victory.creature == CreatureId::none && before.creature != CreatureId::none) ||
      victory.resource != before.resource || (victory.type == VictoryType::defeat_hero && is_removed(victory.target))) {
    work.lose("The victory condition", "what it asks for is gone; victory is standard");
    victory = {};
  }
  if (work.map.header.loss.type == LossType::lose_hero && is_removed(work.map.header.loss.target)) {
    work.lose("The loss condition", "its hero is gone; loss is standard");
    work.map.header.loss = {};
  }
}

void narrow_players(Narrowing& work) {
  for (const Player player : all_players) {
    PlayerSlot& slot = work.map.header.player(player);
    remove_nones(slot.heroes);
    if (!work.target.since_sod()) slot.custom_factions = false;  // It is only a check box of the editor.
    if (!slot.active() || !slot.factions.empty() || work.original.header().player(player).factions.empty()) continue;
    work.lose(name_of(player), fmt::format("its factions: {}; it may play any", work.absent()));
    slot.factions = IdSet<Faction>::first(*id_count(Vocabulary::faction, work.target));
    slot.random_faction = true;
  }
}

void narrow_hero_settings(Narrowing& work) {
  Header& header = work.map.header;
  remove_nones(header.custom_heroes);
  remove_nones(header.reserved_heroes);
  const std::size_t kept = work.target.since_sod() ? *id_count(Vocabulary::hero, work.target) : 0;
  for (std::size_t hero = 0; hero < header.hero_settings.size(); ++hero) {
    Maybe<HeroSettings>& settings = header.hero_settings[hero];
    remove_nones(*settings->secondary_skills);
    remove_nones(settings->equipment->backpack);
    if (!settings || hero < kept) continue;
    work.lose(work.original.name(static_cast<HeroId>(hero)), "map-wide settings of this hero: " + work.absent(),
              ObjectClass::hero);
    settings = std::nullopt;
  }
}

}  // namespace

void narrow_records(Narrowing& work) {
  // Heroes go first, since a quest may be about one that is removed.
  for (const Object& object : work.original.features()) {
    const std::size_t index = work.original.index_of(object);
    if (work.removed[index] || object.body.kind() != body_kind<Hero>) continue;
    narrow_hero(work, index, *work.map.objects[index].body.get<Hero>());
  }
  for (std::size_t index = 0; index < work.removed.size(); ++index) {
    if (!work.removed[index]) narrow_body(work, index);
  }
  narrow_conditions(work);
  narrow_players(work);
  narrow_hero_settings(work);
  if (std::exchange(work.map.header.hota.scripts, std::nullopt))
    work.lose("Event scripts", work.absent() + "; removed");
  if (work.keeps_erm) return;
  const auto scripts =
      std::erase_if(work.map.events, [](const TimedEvent& event) { return is_erm_script(event.message); });
  if (scripts != 0) work.lose("ERM", fmt::format("{}; {} removed", work.absent(), counted(scripts, "script")));
}

}  // namespace h3m::detail
