#include "reach/mutations.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>
#include <vector>

#include "h3m/analysis/quests.hpp"

namespace h3m::test::mutations {
namespace {

using ObjectList = std::vector<const Object*>;

void plant_without(const MapView& view, const ObjectList& objects, const Plant& plant) {
  Map map = view.map();
  for (std::size_t left = objects.size(); left > 0; --left)
    map.objects.erase(map.objects.begin() + static_cast<std::ptrdiff_t>(view.index_of(*objects[left - 1])));
  plant(map, "without " + view.name(*objects.front()) + " at " + to_string(view.position(*objects.front())));
}

std::map<std::int32_t, ObjectList> by_colour(const MapView& view, ObjectClass type) {
  std::map<std::int32_t, ObjectList> groups;
  for (const Object& object : view.of(type)) groups[view.subclass(object)].push_back(&object);
  return groups;
}

void delete_only_ones(const MapView& view, ObjectClass type, ObjectClass partner_type, const Plant& plant) {
  const auto partners = by_colour(view, partner_type);
  for (const auto& [colour, objects] : by_colour(view, type)) {
    if (objects.size() == 1 && partners.contains(colour)) plant_without(view, objects, plant);
  }
}

int tiles_apart(Position one, Position other) {
  return one.z != other.z ? 1000 : std::max(std::abs(one.x - other.x), std::abs(one.y - other.y));
}

bool has_a_way_out_within(const MapView& view, const Object& home, int radius) {
  return std::ranges::any_of(view.features(), [&](const Object& object) {
    using enum ObjectClass;
    const ObjectClass type = view.type(object);
    const bool is_portal = type == two_way_monolith || type == monolith_entrance || type == subterranean_gate ||
                           type == whirlpool || (type == hota_site && view.subclass(object) == subclasses::town_gate);
    const bool is_other_player =
        (is_hero(type) || is_town(type)) && view.is_active(owner_of(object)) && owner_of(object) != owner_of(home);
    return (is_portal || is_other_player) && tiles_apart(view.position(object), view.position(home)) <= radius;
  });
}

}  // namespace

void delete_tents(const MapView& view, const Plant& plant) {
  const auto guards = by_colour(view, ObjectClass::border_guard);
  const auto gates = by_colour(view, ObjectClass::border_gate);
  for (const auto& [colour, tents] : by_colour(view, ObjectClass::keymasters_tent)) {
    if (guards.contains(colour) || gates.contains(colour)) plant_without(view, tents, plant);
  }
}

void delete_portals(const MapView& view, const Plant& plant) {
  for (const auto& [colour, monoliths] : by_colour(view, ObjectClass::two_way_monolith)) {
    if (monoliths.size() != 2) continue;
    for (const Object* monolith : monoliths) plant_without(view, {monolith}, plant);
  }
  delete_only_ones(view, ObjectClass::monolith_exit, ObjectClass::monolith_entrance, plant);
  for (const Object& gate : view.of(ObjectClass::subterranean_gate)) plant_without(view, {&gate}, plant);
}

void delete_entrances(const MapView& view, const Plant& plant) {
  delete_only_ones(view, ObjectClass::monolith_entrance, ObjectClass::monolith_exit, plant);
}

void delete_quest_targets(const MapView& view, const Plant& plant) {
  std::set<Identifier> targets;
  for (const PlacedQuest& placed : view.derived<Quests>().all) {
    if (placed.quest.type == QuestType::defeat_hero || placed.quest.type == QuestType::defeat_monster)
      targets.insert(placed.quest.target);
  }
  for (const Identifier target : targets) {
    if (const Objects found = view.with_identifier(target); found.size() == 1)
      plant_without(view, {&found.front().get()}, plant);
  }
}

void delete_victory_target(const MapView& view, const Plant& plant) {
  const Victory& victory = view.header().victory;
  const Object* target = nullptr;
  switch (victory.type) {
    using enum VictoryType;
    case upgrade_town:
    case build_grail:
    case capture_town:
    case transport_artifact: target = view.town_at(victory.target); break;
    case defeat_hero: target = view.hero_at(victory.target); break;
    case defeat_monster: target = view.monster_at(victory.target); break;
    default: break;
  }
  if (target != nullptr) plant_without(view, {target}, plant);
}

void ring_towns(const MapView& view, const Plant& plant) {
  for (const Object& town : view.towns()) {
    const auto is_sibling = [&](const Object& other) { return owner_of(other) == owner_of(town); };
    if (!view.can_be_human(owner_of(town)) || std::ranges::count_if(view.towns(), is_sibling) != 1) continue;
    const Position gate = view.position(town);
    const int radius = 3 + (gate.x + gate.y) % 4;
    if (has_a_way_out_within(view, town, radius)) continue;
    Map map = view.map();
    for (Position at{0, gate.y - radius, gate.z}; at.y <= gate.y + radius; ++at.y) {
      for (at.x = gate.x - radius; at.x <= gate.x + radius; ++at.x) {
        if (map.contains(at) && tiles_apart(at, gate) == radius) map.tile(at) = {Terrain::rock};
      }
    }
    plant(map, "a ring " + std::to_string(radius) + " tiles from " + to_string(gate));
  }
}

}  // namespace h3m::test::mutations
