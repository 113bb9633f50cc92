#include "reach/plain_search.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace h3m::test::reference {
namespace {

using enum ObjectClass;
constexpr ObjectClass no_object{0};

bool is_one_of(ObjectClass type, std::initializer_list<ObjectClass> types) {
  return std::find(types.begin(), types.end(), type) != types.end();
}

std::map<const Object*, const Object*> pair_gates(const MapView& view) {
  std::array<std::vector<const Object*>, 2> levels;
  for (const Object& gate : view.of(subterranean_gate)) levels.at(gate.anchor.z).push_back(&gate);
  const auto reading_order = [](const Object* one, const Object* other) {
    return std::tie(one->anchor.y, one->anchor.x) < std::tie(other->anchor.y, other->anchor.x);
  };
  for (auto& gates : levels) std::sort(gates.begin(), gates.end(), reading_order);
  std::map<const Object*, const Object*> partners;
  for (const Object* above : levels[0]) {
    const auto distance = [&](const Object* below) {
      const int dx = below->anchor.x - above->anchor.x;
      const int dy = below->anchor.y - above->anchor.y;
      return dx * dx + dy * dy;
    };
    const auto is_nearer = [&](const Object* one, const Object* other) { return distance(one) < distance(other); };
    const auto nearest = std::min_element(levels[1].begin(), levels[1].end(), is_nearer);
    if (nearest == levels[1].end()) break;
    partners[above] = *nearest;
    partners[*nearest] = above;
    levels[1].erase(nearest);
  }
  return partners;
}

}  // namespace

PlainSearch::PlainSearch(const MapView& view, bool with_spells) : view_(view), gate_partners_(pair_gates(view)) {
  for (const Object& object : view.map().objects) objects_[object.anchor] = &object;
  for (const Object& start : view.towns()) stand(progress_[owner_of(start)], start.anchor);
  for (std::size_t before = 0; std::exchange(before, total()) != total();) {
    for (auto& [player, progress] : progress_) {
      for (const Position from : progress.stood_on) {
        for (const Position to : around(from)) step(progress, from, to);
        if (with_spells) cast(progress, from);
      }
      for (const Position from : progress.walked_on_water) {
        for (const Position to : around(from)) {
          if (!is_blocked(to)) (is_water(to) ? progress.walked_on_water : progress.touched).insert(to);
        }
      }
      for (const Position at : progress.touched) visit(progress, at);
    }
    trade();
  }
}

std::size_t PlainSearch::total() const {
  std::size_t sum = cleared_.size();
  for (const auto& [player, has] : progress_) {
    sum += has.stood_on.size() + has.touched.size() + has.walked_on_water.size() + has.keys.size() +
           has.artifacts.size() + has.spells.size();
  }
  return sum;
}

ObjectClass PlainSearch::type_at(Position at) const {
  const auto found = objects_.find(at);
  return found != objects_.end() ? view_.type(*found->second) : no_object;
}

bool PlainSearch::is_blocked(Position at) const { return terrain_at(at) == Terrain::rock || type_at(at) == rock; }

bool PlainSearch::is_closed_to_the_north(Position at) const {
  if (type_at(at) == prison) return !cleared_.contains(at);
  return is_one_of(type_at(at), {town, windmill, shipyard, keymasters_tent, two_way_monolith, monolith_entrance,
                                 monolith_exit, subterranean_gate});
}

std::vector<Position> PlainSearch::around(Position at, int dx, int dy) const {
  std::vector<Position> tiles;
  for (int y = at.y - dy; y <= at.y + dy; ++y) {
    for (int x = at.x - dx; x <= at.x + dx; ++x) {
      if (view_.map().contains({x, y, at.z})) tiles.push_back({x, y, at.z});
    }
  }
  return tiles;
}

void PlainSearch::stand(Progress& progress, Position at) {
  progress.stood_on.insert(at);
  progress.touched.insert(at);
  if (is_one_of(type_at(at), {resource, artifact, spell_scroll, prison, boat, border_guard, quest_guard}))
    cleared_.insert(at);
}

void PlainSearch::step(Progress& progress, Position from, Position to) {
  if (is_blocked(to) || (from.y != to.y && is_closed_to_the_north(from.y > to.y ? from : to))) return;
  bool allowed = true;
  if (is_water(from) && is_water(to)) {
    allowed = is_water({from.x, to.y, to.z}) && is_water({to.x, from.y, to.z}) &&
              (type_at(to) != boat || cleared_.contains(to));
  } else if (is_water(from)) {
    allowed = (view_.map().tile(to).flags & Tile::coast) != 0 && (type_at(to) == no_object || cleared_.contains(to));
  } else if (is_water(to)) {
    allowed = is_one_of(type_at(to), {boat, shipwreck});
  }
  if (allowed) progress.touched.insert(to);
}

void PlainSearch::visit(Progress& progress, Position at) {
  const ObjectClass type = type_at(at);
  if (type == no_object) return stand(progress, at);
  const Object& object = *objects_.at(at);
  bool passes = !is_one_of(type, {corpse, shipwreck});
  if (type == keymasters_tent) progress.keys.insert(view_.subclass(object));
  if (type == artifact) progress.artifacts.insert(ArtifactId{view_.subclass(object)});
  if (type == spell_scroll) progress.spells.insert(object.body.get<Scroll>()->spell);
  if (type == border_guard || type == border_gate) passes = progress.keys.contains(view_.subclass(object));
  if (type == quest_guard)
    passes = progress.artifacts.contains(object.body.get<QuestGuard>()->quest.artifacts[0].artifact);
  if (type == two_way_monolith || type == whirlpool) teleport(progress, object, type);
  if (type == monolith_entrance) {
    teleport(progress, object, monolith_exit);
    passes = view_.of(monolith_exit).empty();
  }
  if (gate_partners_.contains(&object)) stand(progress, gate_partners_.at(&object)->anchor);
  if (type == shipyard) {
    for (const Position launch : around(at, 2, 1)) {
      const std::vector<Position> beside = around(launch);
      const auto is_boarding_place = [&](Position shore) {
        return !is_water(shore) && progress.stood_on.contains(shore);
      };
      if (is_water(launch) && !is_one_of(type_at(launch), {rock, boat, shipwreck}) &&
          std::any_of(beside.begin(), beside.end(), is_boarding_place))
        stand(progress, launch);
    }
  }
  if (passes || cleared_.contains(at)) stand(progress, at);
}

void PlainSearch::teleport(Progress& progress, const Object& portal, ObjectClass exit_type) {
  for (const Object& exit : view_.of(exit_type)) {
    if (view_.subclass(exit) == view_.subclass(portal)) stand(progress, exit.anchor);
  }
}

void PlainSearch::cast(Progress& progress, Position from) {
  if (progress.spells.contains(SpellId::dimension_door) && type_at(from) != town) {
    for (const Position to : around(from, 9, 8)) {
      if (!is_blocked(to) && type_at(to) != town && is_water(to) == is_water(from)) stand(progress, to);
    }
  }
  if (is_water(from)) return;
  if (progress.spells.contains(SpellId::fly)) fly(progress, from);
  for (const Position to : around(from)) {
    if (!is_water(to) || is_blocked(to)) continue;
    if (progress.spells.contains(SpellId::summon_boat)) stand(progress, to);
    if (progress.spells.contains(SpellId::water_walk)) progress.walked_on_water.insert(to);
  }
}

void PlainSearch::fly(Progress& progress, Position from) {
  if (!progress.flown_over.insert(from).second) return;
  if (!is_water(from) && !is_blocked(from)) progress.touched.insert(from);
  for (const Position to : around(from)) {
    if (terrain_at(to) != Terrain::rock) fly(progress, to);
  }
}

void PlainSearch::trade() {
  for (auto& [giver, given] : progress_) {
    for (auto& [taker, taken] : progress_) {
      const auto is_shared = [&ground = taken.stood_on](Position at) { return ground.contains(at); };
      if (giver != taker && std::any_of(given.stood_on.begin(), given.stood_on.end(), is_shared))
        taken.artifacts.insert(given.artifacts.begin(), given.artifacts.end());
    }
  }
}

}  // namespace h3m::test::reference
