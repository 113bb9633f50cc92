#include "h3m/analysis/reach/detail/questions/setbacks.hpp"

#include <algorithm>
#include <map>

#include "h3m/analysis/reach/detail/graph/world.hpp"
#include "h3m/analysis/reach/detail/questions/obstructions.hpp"

namespace h3m {
namespace {

/// In file order.
std::vector<const Object*> missed_objects(detail::World& world, Means means, PlayerMask side) {
  const detail::Goal& goal = world.goal();
  std::vector<const Object*> objects;
  for (const detail::Objective& objective :
       world.missed(world.flood(means), goal.is_special ? goal.special : goal.towns, side))
    objects.push_back(objective.object);
  std::sort(objects.begin(), objects.end());
  return objects;
}

bool overlap(const std::vector<const Object*>& objects, const std::vector<const Object*>& sorted) {
  return std::any_of(objects.begin(), objects.end(),
                     [&](const Object* object) { return std::binary_search(sorted.begin(), sorted.end(), object); });
}

bool stands_for_the_artifact(const MapView& view, const Object& target) {
  const VictoryType type = view.header().victory.type;
  return type == VictoryType::acquire_artifact ||
         (type == VictoryType::transport_artifact && !is_town(view.type(target)));
}

}  // namespace

std::vector<Setback> find_setbacks(const Reachability& reach) {
  detail::World& world = reach.world();
  std::vector<Setback> setbacks;
  std::map<std::pair<const Object*, std::optional<Means>>, std::size_t> known;
  for (const PlayerMask side : world.human_sides()) {
    const std::vector<const Object*> targets = missed_objects(world, Means::travel, side);
    if (targets.empty()) continue;
    const std::vector<const Object*> despite_placed = missed_objects(world, Means::placed_spells, side);
    const std::vector<const Object*> hopeless = missed_objects(world, Means::any_spell, side);
    const bool can_win = world.can_win(world.flood(Means::any_spell), side);
    Obstructions obstructions(reach, side);
    for (SealedArea& area : obstructions.areas_of(targets)) {
      const Object& first = *area.objects.front();
      std::optional<Means> means = overlap(area.objects, despite_placed) ? Means::any_spell : Means::placed_spells;
      if (overlap(area.objects, hopeless)) means.reset();
      const auto [entry, is_new] = known.emplace(std::pair{&first, means}, setbacks.size());
      if (is_new) {
        const bool is_artifact = stands_for_the_artifact(world.view(), first);
        setbacks.push_back({0, std::move(area.objects), is_artifact, means, false,
                            is_artifact ? obstructions.why_unobtainable(world.view().header().victory.artifact)
                                        : obstructions.why_out_of_reach(first)});
      }
      setbacks[entry->second].players |= side;
      setbacks[entry->second].is_fatal |= !means && !can_win;
    }
  }
  return setbacks;
}

}  // namespace h3m
