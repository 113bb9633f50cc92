#pragma once

#include <map>
#include <span>
#include <unordered_map>
#include <vector>

#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/analysis/reach/detail/graph/places.hpp"

namespace h3m::detail {

/// What a border guard, a gate, a quest guard or one quest of a seer asks before it opens or pays.
struct Lock {
  const Object* object = nullptr;
  const Quest* quest = nullptr;   ///< Null if it takes a key.
  std::vector<Node> needs;        ///< All are needed. The links into each name the objects that provide it.
  Node satisfied = nodes::never;  ///< For those who have all that it needs.
  Node opened = nodes::never;     ///< For those who have also come to it.
  Node visited = nodes::never;
};

/// An artifact of which the map has a fixed number of copies, and the quests that take some away.
struct CountedArtifact {
  struct Copy {
    const Object* source = nullptr;
    Node obtained = nodes::never;
  };
  struct Demand {
    const Lock* lock = nullptr;
    int copies = 0;
  };

  std::vector<Copy> copies;
  std::vector<Demand> demands;
};

/// The locks of a map, and the keys, artifacts, heroes and victories that they ask for, as part of the graph.
class Locks {
 public:
  /// With `carry_over`, heroes may bring artifacts from an earlier scenario.
  Locks(const MapView& view, Places& places, AndOrGraph& graph, bool carry_over);

  [[nodiscard]] const std::vector<Lock>& all() const { return locks_; }
  [[nodiscard]] std::span<const Lock> of(const Object& object) const;

  /// For an artifact that a quest or the victory condition names; else `never`.
  [[nodiscard]] Node holding(ArtifactId artifact) const;

  /// Those of which quests take two copies or more.
  [[nodiscard]] const std::map<ArtifactId, CountedArtifact>& counted() const { return counted_; }

  /// The quests that take them. One that takes several kinds is there for each.
  [[nodiscard]] std::vector<const Lock*> counted_quests() const;

  /// For those who get what a seer gives for that quest.
  [[nodiscard]] Node reward_for(const Quest& quest) const { return rewards_.at(&quest); }

  /// For those who get that copy of an artifact.
  Node obtaining(const ArtifactSource& source);

 private:
  void add_lock(const Object& object, const Quest* quest, std::vector<Node> needs);
  void link_barriers();
  void link_heroes_at_gate(const Place& place, const Lock& lock);
  std::vector<Node> needs_of(const Quest& quest);
  Node defeat_of(const Quest& quest);
  void supply_keys();
  void supply_heroes();
  void supply_artifacts();
  void supply_by_chance(const IdSet<ArtifactId>& named);
  void count_artifacts(std::map<ArtifactId, CountedArtifact> placed);
  void link_combinations();
  void link_trade(Node artifact);

  template <class Id>
  Node node_for(std::map<Id, Node>& known, Id id) {
    const auto [entry, is_new] = known.try_emplace(id);
    if (is_new) entry->second = graph_.add_node();
    return entry->second;
  }

  const MapView& view_;
  Places& places_;
  AndOrGraph& graph_;
  bool carry_over_;
  std::vector<Lock> locks_;  ///< In file order.
  std::map<Key, Node> keys_;
  std::map<HeroId, Node> heroes_;
  std::map<ArtifactId, Node> artifacts_;
  std::map<ArtifactId, CountedArtifact> counted_;
  std::map<std::pair<QuestType, Identifier>, Node> defeats_;
  std::unordered_map<const Quest*, Node> rewards_;
};

}  // namespace h3m::detail
