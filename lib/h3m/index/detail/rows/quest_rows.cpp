#include "h3m/analysis/quests.hpp"
#include "h3m/index/detail/rows/extraction.hpp"

namespace h3m::index::detail {
namespace {

/// Adds a row for each thing that is given, or for each that a quest asks for. Both use the same names.
class ItemRows {
 public:
  /// For what a quest asks.
  ItemRows(MapRowBuilder& map, std::size_t quest) : map_(map), quest_(quest) {}

  /// For what an object gives.
  ItemRows(MapRowBuilder& map, const Object& giver, std::string_view source, Cell quest = {})
      : map_(map), giver_(&giver), source_(map.rows.name(source)), quest_(quest) {}

  void add(RewardType kind, std::int64_t amount, Cell item = {}) {
    if (amount != 0) add_row(map_.name(kind), item, amount);
  }

  void add_level(std::int32_t level) { add_row(map_.rows.name("level"), {}, level); }

  void add(const Item& item) {
    if (item.artifact != ArtifactId::none) add(RewardType::artifact, 1, map_.name(item.artifact));
  }

  void add(SpellId spell) { add(RewardType::spell, 1, map_.name(spell)); }
  void add(const Stack& stack) { add(RewardType::creatures, stack.count, map_.name(stack.creature)); }

  void add(const SecondarySkill& skill) {
    add(RewardType::secondary_skill, static_cast<std::int64_t>(skill.mastery), map_.name(skill.skill));
  }

  void add(const Resources& resources) {
    for (std::int32_t index = 0; const std::int32_t amount : resources.amounts) {
      if (amount != 0) add(RewardType::resource, amount, map_.name(Resource{index}));
      ++index;
    }
  }

  void add(const PrimarySkills& skills) {
    for (std::int32_t index = 0;
         const std::uint8_t points : {skills.attack, skills.defense, skills.power, skills.knowledge}) {
      if (points != 0) add(RewardType::primary_skill, static_cast<std::int8_t>(points), map_.name(PrimarySkill{index}));
      ++index;
    }
  }

  template <class Thing>
  void add(const std::vector<Thing>& things) {
    for (const Thing& thing : things) add(thing);
  }

  void add(const Reward& reward) {
    switch (reward.type) {
      using enum RewardType;
      case experience:
      case spell_points:
      case morale:
      case luck: add(reward.type, reward.amount); break;
      case resource: add(reward.type, reward.amount, map_.name(reward.resource)); break;
      case primary_skill: add(reward.type, reward.amount, map_.name(reward.primary_skill)); break;
      case secondary_skill: add(reward.secondary_skill); break;
      case artifact: add(reward.artifact); break;
      case spell: add(reward.spell); break;
      case creatures: add(reward.creatures); break;
      default: break;
    }
  }

  void add(const Quest& quest) {
    switch (quest.type) {
      using enum QuestType;
      case level: add_level(quest.level); break;
      case primary_skills: add(quest.primary_skills); break;
      case artifacts: add(quest.artifacts); break;
      case creatures: add(quest.creatures); break;
      case resources: add(quest.resources); break;
      default: break;
    }
  }

  void add(const Contents& contents) {
    add(RewardType::experience, contents.experience);
    add(RewardType::spell_points, contents.spell_points);
    add(RewardType::morale, contents.morale);
    add(RewardType::luck, contents.luck);
    add(contents.resources);
    add(contents.primary_skills);
    add(contents.secondary_skills);
    add(contents.artifacts);
    add(contents.spells);
    add(contents.creatures);
  }

 private:
  void add_row(Cell kind, Cell item, std::int64_t amount) {
    if (giver_ != nullptr) {
      map_.rows.add_numbered(Table::rewards, {{"object", map_.id(giver_)},
                                              {"source", source_},
                                              {"quest", quest_},
                                              {"kind", kind},
                                              {"item", item},
                                              {"amount", amount}});
    } else {
      map_.rows.add_numbered(Table::demands, {{"quest", quest_}, {"kind", kind}, {"item", item}, {"amount", amount}});
    }
  }

  MapRowBuilder& map_;
  const Object* giver_ = nullptr;
  Cell source_;
  Cell quest_;
};

void add_quest(MapRowBuilder& map, const PlacedQuest& offer) {
  const Quest& quest = offer.quest;
  const std::size_t number = map.rows.add_numbered(
      Table::quests,
      {{"object", map.id(&offer.object)},
       {"kind", quest.type == QuestType::extended ? map.name(quest.extended) : map.name(quest.type)},
       {"demand", map.rows.text(demand_in_words(map.view, quest))},
       {"reward", offer.reward != nullptr ? map.rows.text(reward_in_words(map.view, *offer.reward)) : Cell()},
       {"last_day", quest.deadline != Quest::no_deadline ? Cell(quest.deadline) : Cell()},
       {"repeatable", offer.repeatable}});
  ItemRows(map, number).add(quest);
  if (offer.reward != nullptr) ItemRows(map, offer.object, "seer", number).add(*offer.reward);
}

Cell players_in_play(MapRowBuilder& map, const IdSet<Player>& chosen) {
  std::vector<Player> players = map.view.active_players();
  std::erase_if(players, [&](Player player) { return !chosen.contains(player); });
  return map.names(players);
}

void add_timed_event(MapRowBuilder& map, const TimedEvent& event, const Object* town) {
  const auto& [wood, mercury, ore, sulfur, crystal, gems, gold] = event.resources.amounts;
  map.rows.add_numbered(Table::events, {{"kind", map.rows.name(town != nullptr ? "town" : "timed")},
                                        {"object", map.id(town)},
                                        {"name", map.string(event.name)},
                                        {"message", map.string(event.message)},
                                        {"players", players_in_play(map, event.players)},
                                        {"for_humans", bool(event.for_humans)},
                                        {"for_computers", bool(event.for_computers)},
                                        {"first_day", event.first_day + 1},
                                        {"repeat_days", event.repeat_days != 0 ? Cell(event.repeat_days) : Cell()},
                                        {"wood", wood},
                                        {"mercury", mercury},
                                        {"ore", ore},
                                        {"sulfur", sulfur},
                                        {"crystal", crystal},
                                        {"gems", gems},
                                        {"gold", gold}});
}

void add_map_event(MapRowBuilder& map, const Object& object, const MapEvent& event) {
  const Maybe<Guard>& guard = event.contents.guard;
  const auto& [wood, mercury, ore, sulfur, crystal, gems, gold] = event.contents.resources.amounts;
  map.rows.add_numbered(Table::events, {{"kind", map.rows.name("map")},
                                        {"object", map.id(&object)},
                                        {"message", guard ? map.string(guard->message) : Cell()},
                                        {"players", players_in_play(map, event.players)},
                                        {"for_humans", bool(event.for_humans)},
                                        {"for_computers", bool(event.for_computers)},
                                        {"wood", wood},
                                        {"mercury", mercury},
                                        {"ore", ore},
                                        {"sulfur", sulfur},
                                        {"crystal", crystal},
                                        {"gems", gems},
                                        {"gold", gold}});
  ItemRows(map, object, "event").add(event.contents);
}

void add_events_and_rewards_of(MapRowBuilder& map, const Object& object) {
  if (const auto* event = object.body.get<MapEvent>()) {
    add_map_event(map, object, *event);
  } else if (const auto* box = object.body.get<PandorasBox>()) {
    ItemRows(map, object, "box").add(box->contents);
  } else if (const auto* town = object.body.get<Town>()) {
    for (const TownEvent& town_event : town->events) add_timed_event(map, town_event.event, &object);
  } else if (const auto* monster = object.body.get<Monster>(); monster != nullptr && monster->treasure) {
    ItemRows items(map, object, "monster");
    items.add(monster->treasure->resources);
    items.add(Item{monster->treasure->artifact});
  }
}

}  // namespace

void add_quest_rows(MapRowBuilder& map) {
  for (const PlacedQuest& offer : map.view.derived<Quests>().all) {
    if (offer.quest.exists()) add_quest(map, offer);
  }
  for (const TimedEvent& event : map.view.map().events) add_timed_event(map, event, nullptr);
  for (const Object& object : map.view.features()) add_events_and_rewards_of(map, object);
}

}  // namespace h3m::index::detail
