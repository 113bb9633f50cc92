#include "h3m/analysis/detail/creature_supply.hpp"

#include <algorithm>

#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/scripts.hpp"
#include "h3m/names/facts.hpp"

namespace h3m {
namespace {

namespace creatures {
constexpr CreatureId angel{12};
constexpr CreatureId demon{48};
constexpr CreatureId skeleton_warrior{57};
constexpr CreatureId lich{64};
constexpr CreatureId bone_dragon{68};
constexpr CreatureId wyvern{108};
constexpr CreatureId enchanter{136};
constexpr CreatureId sharpshooter{137};
}  // namespace creatures

namespace banks {
constexpr std::int32_t griffin_conservatory = 2;
constexpr std::int32_t dragon_fly_hive = 6;
}  // namespace banks

/// Adds up what each object could contribute.
class CreatureCounter {
 public:
  CreatureCounter(const MapView& view, const CreatureFacts& wanted)
      : view_(view), wanted_(wanted), can_upgrade_(!view.of(ObjectClass::hill_fort).empty()) {}

  void add(const Object& object) {
    const ObjectClass type = view_.type(object);
    if (is_town(type)) add_town(object);
    if (is_dwelling(type)) add_dwelling(object);
    if (is_monster(type)) add_monster(object);
    if (sells_or_awards_it(object)) endless_ = true;
    if (const Army* army = army_of(object); army != nullptr && owner_field(object) != nullptr) {
      for (const Stack& stack : *army) add(stack, false);
    }
    if (const Contents* contents = contents_of(object)) {
      const auto* event = object.body.get<MapEvent>();
      for (const Stack& stack : contents->creatures) add(stack, event != nullptr && !event->only_once);
    }
  }

  void add(const Stack& stack, bool repeats) {
    if (!counts(stack.creature)) return;
    total_ += stack.count;
    endless_ = endless_ || repeats;
  }

  [[nodiscard]] std::optional<std::int64_t> total() const { return endless_ ? std::nullopt : std::optional(total_); }

 private:
  [[nodiscard]] bool is_neutral() const { return wanted_.faction == Faction::none; }

  /// Whether the creature is the wanted one, or may be made into it.
  [[nodiscard]] bool counts(CreatureId creature) const {
    if (creature == CreatureId{wanted_.id}) return true;
    if (is_random(creature)) return !is_neutral();
    const CreatureFacts* other = can_upgrade_ ? facts_of(creature, view_.edition()) : nullptr;
    return other != nullptr && upgrades_to(*other, wanted_);
  }

  void add_town(const Object& object) {
    const Faction faction = faction_of(view_, object);
    if (is_neutral() || (faction != Faction::none && faction != wanted_.faction)) return;
    const Building dwelling = dwelling_of_level(std::clamp(wanted_.level, 1, 7) - 1);
    if (!disabled_requirement(*object.body.get<Town>(), faction, dwelling)) endless_ = true;
  }

  void add_dwelling(const Object& object) {
    const std::vector<CreatureId> sold =
        dwelling_creatures(view_.type(object), view_.subclass(object), view_.edition());
    if (sold.empty() && !is_neutral()) endless_ = true;  // A random one.
    for (const CreatureId creature : sold) add({creature}, true);
  }

  void add_monster(const Object& object) {
    const Monster& monster = *object.body.get<Monster>();
    if (monster.disposition == Disposition::savage) return;
    const CreatureId creature{view_.type(object) == ObjectClass::monster ? view_.subclass(object) : wanted_.id};
    add({creature, monster.count}, monster.count == 0 || !monster.never_grows);
  }

  /// A refugee camp offers any creature, and several banks and HotA sites award some.
  [[nodiscard]] bool sells_or_awards_it(const Object& object) const {
    const ObjectClass type = view_.type(object);
    const bool hota_site = object.body.get<TrapperLodge>() != nullptr ||
                           (type == ObjectClass::hota_pickup && view_.subclass(object) == subclasses::ancient_lamp);
    return type == ObjectClass::refugee_camp || hota_site ||
           (type == ObjectClass::creature_bank && bank_may_award(view_.subclass(object)));
  }

  [[nodiscard]] bool bank_may_award(std::int32_t bank) const {
    if (bank == banks::griffin_conservatory) return counts(creatures::angel);
    if (bank == banks::dragon_fly_hive) return counts(creatures::wyvern);
    return bank > banks::dragon_fly_hive;  // Those of WoG and HotA, whose rewards are not listed here.
  }

  const MapView& view_;
  const CreatureFacts& wanted_;
  bool can_upgrade_;
  std::int64_t total_ = 0;
  bool endless_ = false;
};

/// Heroes from the tavern bring troops of the first three levels; necromancy, the Skeleton Transformer, Pit Lords and
/// the specialities of Gelu and Dracon make creatures out of others.
bool needs_no_source(const CreatureFacts& facts) {
  const CreatureId id{facts.id};
  return (facts.faction != Faction::none && facts.level <= 3 && facts.upgrade == 0) || id == creatures::lich ||
         id == creatures::skeleton_warrior || id == creatures::bone_dragon || id == creatures::demon ||
         id == creatures::sharpshooter || id == creatures::enchanter;
}

}  // namespace

bool upgrades_to(const CreatureFacts& creature, const CreatureFacts& result) {
  return result.faction != Faction::none && creature.faction == result.faction && creature.level == result.level &&
         creature.upgrade < result.upgrade;
}

std::optional<std::int64_t> creature_supply(const MapView& view, CreatureId creature) {
  const CreatureFacts* facts = facts_of(creature, view.edition());
  if (facts == nullptr || needs_no_source(*facts)) return std::nullopt;
  CreatureCounter counter(view, *facts);
  for (const Object& object : view.features()) {
    counter.add(object);
    if (!counter.total()) return std::nullopt;
  }
  for (const PlacedQuest& offer : view.derived<Quests>().all) {
    if (offer.reward != nullptr && offer.reward->type == RewardType::creatures)
      counter.add(offer.reward->creatures, offer.repeatable);
  }
  for_each_action(view.map(), [&](const script::Action& action) {
    if (action.type == ActionType::creatures && action.transfer == Transfer::give) counter.add({action.creature}, true);
  });
  return counter.total();
}

}  // namespace h3m
