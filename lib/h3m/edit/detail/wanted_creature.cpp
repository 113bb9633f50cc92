#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "h3m/analysis/detail/creature_supply.hpp"
#include "h3m/edit/detail/narrowing.hpp"
#include "h3m/edit/detail/renaming.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::detail {
namespace {

/// A creature of RoE, with the middle parts of the names of its pictures.
struct CreatureStandIn {
  std::int32_t id;
  const char* monster;
  std::int32_t dwelling_subclass;
  const char* dwelling;
};

struct FactionStandIn {
  Faction faction;
  const char* town;
  std::array<CreatureStandIn, 7> by_level;
};

// clang-format off
constexpr FactionStandIn faction_stand_ins[] = {
    {Faction::rampart, "ramx0", {{{14, "cent0", 6, "cent0"}, {16, "dwrf0", 12, "dwrf0"}, {18, "elfw0", 15, "elf0"},
                                  {20, "pega0", 50, "pega0"}, {22, "tree0", 45, "tree0"}, {24, "unic0", 51, "unic0"},
                                  {26, "drag0", 24, "gdrg0"}}}},
    {Faction::inferno, "infx0", {{{42, "imp0", 29, "imp0"}, {44, "gog0", 22, "gogs0"}, {46, "houn0", 27, "hell0"},
                                  {48, "demn0", 37, "demn0"}, {50, "pitf0", 40, "pit0"}, {52, "efre0", 14, "efre0"},
                                  {54, "devl0", 10, "devl0"}}}},
    {Faction::dungeon, "dunx0", {{{70, "trog0", 46, "trog0"}, {72, "harp0", 26, "harp0"}, {74, "behl0", 2, "bhld0"},
                                  {76, "meds", 33, "mdsa0"}, {78, "mino", 34, "mino0"}, {80, "mant0", 32, "mant0"},
                                  {82, "rdrg", 41, "rdrg0"}}}},
    {Faction::stronghold, "strx0", {{{84, "gobl0", 21, "gobl0"}, {86, "wolf0", 19, "wolf0"}, {88, "orc0", 39, "orcg0"},
                                     {90, "ogre0", 38, "ogre0"}, {92, "roc0", 42, "rocs0"}, {94, "cycl0", 9, "cycl0"},
                                     {96, "bhmt0", 1, "bhmt0"}}}},
};
// clang-format on

/// The faction that the map uses least, so that the goal does not become easier.
const FactionStandIn& rarest_faction(const MapView& view, std::size_t level) {
  const std::set<std::int32_t> factions = ids_in_use(view.map(), Vocabulary::faction);
  const std::set<std::int32_t> creatures = ids_in_use(view.map(), Vocabulary::creature);
  const auto sources = [&](const FactionStandIn& choice) {
    const CreatureStandIn& creature = choice.by_level[level];
    const Objects dwellings = view.of(ObjectClass::dwelling);
    const bool is_sold = std::any_of(dwellings.begin(), dwellings.end(), [&](const Object& dwelling) {
      return view.subclass(dwelling) == creature.dwelling_subclass;
    });
    return (creatures.contains(creature.id) ? 4 : 0) + (is_sold ? 2 : 0) +
           (factions.contains(static_cast<std::int32_t>(choice.faction)) ? 1 : 0);
  };
  return *std::min_element(std::begin(faction_stand_ins), std::end(faction_stand_ins),
                           [&](const auto& one, const auto& other) { return sources(one) < sources(other); });
}

/// The creature, and those that are upgraded to it.
std::vector<std::int32_t> with_downgrades(const CreatureFacts& wanted, Edition edition) {
  std::vector<std::int32_t> line{wanted.id};
  for (std::int32_t id = 0; id < *id_count(Vocabulary::creature, edition); ++id) {
    const CreatureFacts* other = facts_of(CreatureId{id}, edition);
    if (other != nullptr && upgrades_to(*other, wanted)) line.push_back(id);
  }
  return line;
}

void replace_creature(Map& map, std::int32_t from, const CreatureStandIn& to) {
  rename_in_fields(map, Vocabulary::creature, from, to.id);
  for (ObjectTemplate& kind : map.templates) {
    if (kind.object_class == ObjectClass::monster && kind.subclass == from) {
      kind.subclass = to.id;
      kind.sprite = fmt::format("avw{}.def", to.monster);
    } else if (dwelling_creatures(kind.object_class, kind.subclass, map.edition) == std::vector{CreatureId{from}}) {
      kind.subclass = to.dwelling_subclass;
      kind.sprite = fmt::format("avg{}.def", to.dwelling);
    }
  }
}

void replace_faction(Map& map, Faction from, const FactionStandIn& to) {
  const auto number = [](Faction faction) { return static_cast<std::int32_t>(faction); };
  rename_in_fields(map, Vocabulary::faction, number(from), number(to.faction));
  for (PlayerSlot& slot : map.header.players) {
    if (slot.active() && slot.factions.contains(from)) slot.factions.insert(to.faction);
  }
  for (ObjectTemplate& kind : map.templates) {
    if (kind.object_class != ObjectClass::town || kind.subclass != number(from)) continue;
    kind.subclass = number(to.faction);
    kind.sprite = fmt::format("avc{}.def", to.town);
  }
}

}  // namespace

void replace_wanted_creature(Narrowing& work) {
  const CreatureId wanted = work.map.header.victory.creature;
  const CreatureFacts* facts = facts_of(wanted, work.map.edition);
  if (facts == nullptr || work.has(Vocabulary::creature, facts->id)) return;
  const std::size_t level = facts->level == 0 ? 6 : std::min(facts->level, 7) - 1;
  const FactionStandIn& faction = rarest_faction(work.original, level);
  const CreatureStandIn& creature = faction.by_level[level];
  for (const std::int32_t id : with_downgrades(*facts, work.map.edition)) replace_creature(work.map, id, creature);
  work.note_stand_in(wanted, CreatureId{creature.id});
  if (work.has(Vocabulary::faction, static_cast<std::int32_t>(facts->faction))) return;
  replace_faction(work.map, facts->faction, faction);
  work.lose(work.original.name(facts->faction), fmt::format("{}; its towns are of {}, to supply the creature",
                                                            work.absent(), name_of(faction.faction, work.target)));
}

}  // namespace h3m::detail
