#include "h3m/analysis/reach/detail/ways/locks.hpp"

#include <algorithm>

#include "h3m/analysis/detail/artifact_draws.hpp"
#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::detail {
namespace {

bool is_sold_in_towns(ArtifactId artifact) {
  return artifact == ArtifactId::spell_book ||
         (artifact >= ArtifactId::catapult && artifact <= ArtifactId::first_aid_tent);
}

}  // namespace

Locks::Locks(const MapView& view, Places& places, AndOrGraph& graph, bool carry_over)
    : view_(view), places_(places), graph_(graph), carry_over_(carry_over) {
  for (const ObjectClass type : {ObjectClass::border_guard, ObjectClass::border_gate}) {
    for (const Object& object : view.of(type)) {
      if (const auto key = key_needed(view, object)) add_lock(object, nullptr, {node_for(keys_, *key)});
    }
  }
  for (const PlacedQuest& placed : view.derived<Quests>().all) {
    add_lock(placed.object, &placed.quest, needs_of(placed.quest));
    if (placed.reward != nullptr) rewards_[&placed.quest] = locks_.back().opened;
  }
  std::sort(locks_.begin(), locks_.end(), [](const Lock& one, const Lock& other) {
    return std::pair{one.object, one.satisfied} < std::pair{other.object, other.satisfied};
  });
  link_barriers();

  const Victory& victory = view.header().victory;
  if (victory.type == VictoryType::acquire_artifact || victory.type == VictoryType::transport_artifact)
    node_for(artifacts_, victory.artifact);
  supply_keys();
  supply_heroes();
  supply_artifacts();
}

void Locks::add_lock(const Object& object, const Quest* quest, std::vector<Node> needs) {
  Node all_needs = nodes::always;
  for (const Node need : needs) all_needs = graph_.both(all_needs, need);
  const Node satisfied = graph_.add_node();
  graph_.add_gain(all_needs, satisfied);
  const Node visited = places_.visit(object);
  locks_.push_back({&object, quest, std::move(needs), satisfied, graph_.both(visited, satisfied), visited});
}

void Locks::link_barriers() {
  for (const Place& place : places_.all()) {
    if (place.entrance_kind != EntranceKind::gate && place.entrance_kind != EntranceKind::guard) continue;
    for (const Lock& lock : of(*place.object)) {
      const Node open = place.entrance_kind == EntranceKind::guard ? graph_.by_anybody(lock.opened) : lock.opened;
      graph_.add({place.arrival, place.departure, open, Way::barrier, true, place.object});
      if (place.entrance_kind == EntranceKind::gate) link_heroes_at_gate(place, lock);
    }
  }
}

/// A gate does not stop a hero who attacks somebody standing in it. Puzzles start a computer's hero beside it for that.
void Locks::link_heroes_at_gate(const Place& place, const Lock& lock) {
  const Position gate = view_.position(*lock.object);
  for_each_neighbour(view_.map(), gate, [&](Position beside) {
    for (const Object& hero : view_.derived<TileGrid>().entrances_at(beside)) {
      if (!is_hero(view_.type(hero)) || view_.can_be_human(owner_of(hero))) continue;
      const Node steps_in = graph_.by_anybody(graph_.both(lock.opened, nodes::being(owner_of(hero))));
      const Node open = graph_.both(nodes::allowing(Means::placed_spells), steps_in);
      graph_.add({place.arrival, place.departure, open, Way::barrier, true, &hero});
    }
  });
}

/// Levels, skills, troops and resources are taken to come with time.
std::vector<Node> Locks::needs_of(const Quest& quest) {
  if (!quest.exists() || quest.deadline == 0) return {nodes::never};
  switch (quest.type) {
    case QuestType::level: {
      const int limit = view_.header().level_limit;
      return {limit != 0 && quest.level > limit && !carry_over_ ? nodes::never : nodes::always};
    }
    case QuestType::defeat_hero:
    case QuestType::defeat_monster: return {defeat_of(quest)};
    case QuestType::be_hero: return {node_for(heroes_, quest.hero)};
    case QuestType::be_player: return {nodes::being(quest.player)};
    case QuestType::artifacts: {
      std::vector<Node> needs;
      needs.reserve(quest.artifacts.size());
      for (const Item& item : quest.artifacts) needs.push_back(node_for(artifacts_, item.artifact));
      if (needs.empty()) needs.push_back(nodes::never);
      return needs;
    }
    default: return {};
  }
}

Node Locks::defeat_of(const Quest& quest) {
  const std::pair target{quest.type, quest.target};
  if (const auto known = defeats_.find(target); known != defeats_.end()) return known->second;
  const Node defeat = node_for(defeats_, target);
  const BodyKind wanted = quest.type == QuestType::defeat_hero ? body_kind<Hero> : body_kind<Monster>;
  for (const Object& object : view_.with_identifier(quest.target)) {
    if (object.body.kind() != wanted) continue;
    const Node visit = places_.visit(object);
    graph_.add_gain(view_.type(object) == ObjectClass::prison ? graph_.by_anybody(visit) : visit, defeat, &object);
    if (is_hero(view_.type(object))) graph_.add_gain(nodes::meeting(owner_of(object)), defeat);  // He may come out.
  }
  return defeat;
}

void Locks::supply_keys() {
  for (const Object& tent : view_.of(ObjectClass::keymasters_tent)) {
    if (const auto key = keys_.find(Key{view_.subclass(tent)}); key != keys_.end())
      graph_.add_gain(places_.visit(tent), key->second, &tent);
  }
}

void Locks::supply_heroes() {
  if (heroes_.empty()) return;
  std::map<HeroId, Node> unplaced = heroes_;
  for (const Objects group : {view_.heroes(), view_.of(ObjectClass::prison)}) {
    for (const Object& object : group) {
      const Hero* body = object.body.get<Hero>();
      const auto wanted = body != nullptr ? heroes_.find(body->hero) : heroes_.end();
      if (wanted == heroes_.end()) continue;
      const bool imprisoned = view_.type(object) == ObjectClass::prison;
      graph_.add_gain(imprisoned ? places_.visit(object) : nodes::being(body->owner), wanted->second, &object);
      // A hero who is beaten or dismissed can turn up in anybody's tavern.
      graph_.add_gain(graph_.by_anybody(wanted->second), wanted->second, nullptr, nodes::allowing(Means::any_spell));
      unplaced.erase(body->hero);
    }
  }
  for (const auto& [hero, node] : unplaced) {
    if (carry_over_ || view_.header().available_heroes.contains(hero)) graph_.add_gain(nodes::always, node);
  }
}

Node Locks::obtaining(const ArtifactSource& source) {
  if (source.quest != nullptr) return reward_for(*source.quest);
  return source.object != nullptr ? places_.visit(*source.object) : nodes::always;
}

void Locks::supply_artifacts() {
  if (artifacts_.empty()) return;
  IdSet<ArtifactId> named;
  for (const auto& [artifact, node] : artifacts_) {
    if (facts_of(artifact, view_.edition()) != nullptr) named.insert(artifact);
    const bool is_placed = view_.derived<ArtifactSupply>().copies(artifact) > 0;
    const bool is_buried = artifact == ArtifactId::grail && has_buried_grail(view_);
    if (is_sold_in_towns(artifact) || is_buried || (carry_over_ && !is_placed)) graph_.add_gain(nodes::always, node);
    if (carry_over_) graph_.add_gain(nodes::allowing(Means::placed_spells), node);
    if (named.contains(artifact)) link_trade(node);
  }
  link_combinations();
  supply_by_chance(named);
  std::map<ArtifactId, CountedArtifact> placed;
  for (const ArtifactSource& source : view_.derived<ArtifactSources>().all) {
    if (holding(source.artifact) == nodes::never) continue;
    const Node obtained = obtaining(source);
    graph_.add_gain(obtained, holding(source.artifact), source.object);
    placed[source.artifact].copies.push_back({source.object, obtained});
  }
  if (!carry_over_) count_artifacts(std::move(placed));
}

/// The game keeps what a quest or the victory condition names out of its draws, but not the parts of it.
void Locks::supply_by_chance(const IdSet<ArtifactId>& named) {
  const auto& draws = view_.derived<ArtifactDraws>();
  for (const auto& [artifact, node] : artifacts_) {
    if (draws.must_give(artifact)) {
      graph_.add_gain(nodes::always, node);
    } else if (!named.contains(artifact) && draws.may_give(artifact)) {
      graph_.add_gain(nodes::allowing(Means::any_spell), node);
    }
  }
}

void Locks::count_artifacts(std::map<ArtifactId, CountedArtifact> placed) {
  for (const Lock& lock : locks_) {
    if (lock.quest == nullptr || lock.quest->type != QuestType::artifacts) continue;
    for (const Item& item : lock.quest->artifacts) {
      auto& demands = placed[item.artifact].demands;
      if (demands.empty() || demands.back().lock != &lock) demands.push_back({&lock, 0});
      ++demands.back().copies;
    }
  }
  std::erase_if(placed, [&](const auto& entry) {
    const auto& [copies, demands] = entry.second;
    const bool takes_several = demands.size() > 1 || (!demands.empty() && demands.front().copies > 1);
    const bool has_other_sources = view_.derived<ArtifactSupply>().copies(entry.first) != std::ssize(copies) ||
                                   !parts_of(entry.first, view_.edition()).empty();
    return !takes_several || copies.empty() || has_other_sources;
  });
  counted_ = std::move(placed);
}

/// Parts make the whole, and the whole can be taken apart.
void Locks::link_combinations() {
  const auto is_wanted = [&](ArtifactId artifact) { return artifacts_.contains(artifact); };
  const std::int32_t count = id_count(Vocabulary::artifact, view_.edition()).value_or(0);
  for (std::int32_t id = 0; id < count; ++id) {
    const ArtifactId combination{id};
    const std::vector<ArtifactId> parts = parts_of(combination, view_.edition());
    if (parts.empty() || !(is_wanted(combination) || std::any_of(parts.begin(), parts.end(), is_wanted))) continue;
    const Node whole = node_for(artifacts_, combination);
    Node all_parts = nodes::always;
    for (const ArtifactId part : parts) {
      all_parts = graph_.both(all_parts, node_for(artifacts_, part));
      graph_.add_gain(whole, holding(part));
    }
    graph_.add_gain(all_parts, whole);
  }
}

/// An artifact passes between heroes who meet, as a gift or as spoils.
void Locks::link_trade(Node artifact) {
  for (const Player player : all_players) {
    if (!view_.is_active(player)) continue;
    const Node carried = graph_.add_node(Sharing::everybody);
    graph_.add_gain(artifact, carried, nullptr, nodes::being(player));
    graph_.add_gain(carried, artifact, nullptr, nodes::meeting(player));
  }
}

std::vector<const Lock*> Locks::counted_quests() const {
  std::vector<const Lock*> quests;
  for (const auto& [artifact, counted] : counted_) {
    for (const CountedArtifact::Demand& demand : counted.demands) quests.push_back(demand.lock);
  }
  return quests;
}

std::span<const Lock> Locks::of(const Object& object) const {
  const auto first =
      std::partition_point(locks_.begin(), locks_.end(), [&](const Lock& lock) { return lock.object < &object; });
  return {first, std::partition_point(first, locks_.end(), [&](const Lock& lock) { return lock.object == &object; })};
}

Node Locks::holding(ArtifactId artifact) const {
  const auto known = artifacts_.find(artifact);
  return known != artifacts_.end() ? known->second : nodes::never;
}

}  // namespace h3m::detail
