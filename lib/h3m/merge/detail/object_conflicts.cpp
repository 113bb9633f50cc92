#include "h3m/merge/detail/object_conflicts.hpp"

#include <algorithm>
#include <map>

#include "h3m/diff/detail/tree/field_wording.hpp"

namespace h3m::diff::detail {
namespace {

std::string name_in(Version version) { return version.revision->view().name(*version.object); }

class ObjectConflicts {
 public:
  ObjectConflicts(MergedObjects& objects, MergedSettings& settings, MergeContext& context)
      : objects_(objects), settings_(settings), context_(context) {}

  void settle() {
    settle_references();
    while (settle_entrances()) {
    }
    settle_edges();
    settle_references();
  }

 private:
  /// Whether the entity stands where only this side has put it.
  static bool is_placed_by(const Entity& entity, Party party) {
    const auto has_it_there = [&](Version version) { return version && placement_of(version) == entity.placement; };
    return entity.source && has_it_there(entity.of(party)) && !has_it_there(entity.of(opposite(party)));
  }

  [[nodiscard]] std::vector<Position> entrances_of(const Entity& entity) const {
    if (entity.placement.town != no_index) return {objects_.position_of(entity)};
    std::vector<Position> tiles;
    for_each_tile(entity.source.revision->view().template_of(*entity.source.object).entrances,
                  objects_.anchor_of(entity), [&](Position at) { tiles.push_back(at); });
    return tiles;
  }

  [[nodiscard]] bool visits(const Entity& hero, const Entity& town) const {
    return hero.placement.town != no_index && &objects_.entities[hero.placement.town] == &town;
  }

  /// Returns whether an object went back, which may have put it in the way of another.
  bool settle_entrances() {
    std::multimap<Position, Entity*> our_entrances;
    for (Entity& entity : objects_.entities) {
      if (!is_placed_by(entity, Party::ours)) continue;
      for (const Position at : entrances_of(entity)) our_entrances.emplace(at, &entity);
    }
    std::vector<Entity*> losers;
    for (Entity& theirs : objects_.entities) {
      if (our_entrances.empty() || !is_placed_by(theirs, Party::theirs)) continue;
      for (const Position at : entrances_of(theirs)) {
        const auto [first, end] = our_entrances.equal_range(at);
        const auto rival = std::find_if(first, end, [&](const auto& entry) {
          return !visits(*entry.second, theirs) && !visits(theirs, *entry.second);
        });
        if (rival == end) continue;
        Entity& ours = *rival->second;
        const Entity& winner = context_.winner_of(ours, theirs);
        losers.push_back(&winner == &ours ? &theirs : &ours);
        // An object is back in its old place only after a conflict, which covers an old one that makes room for it.
        if (!winner.base || placement_of(winner.base) != winner.placement || !losers.back()->base) {
          context_.conflict({.subject = "Entrance", .position = at}, "taken by a different object on each side",
                            name_in(ours.ours), name_in(theirs.theirs));
        }
        break;
      }
    }
    for (Entity* loser : losers) restore_place(*loser);
    return !losers.empty();
  }

  /// Gives it the winner's placement, or removes it if the winner lacks it.
  void restore_place(Entity& entity) const {
    if (const Version winners = entity.of(context_.winner()); winners && entity.source) {
      entity.placement = placement_of(winners);
    } else {
      entity.take(winners);
    }
  }

  /// Whether this side has the object at that place too, and as far outside its map as it would be outside the result.
  [[nodiscard]] bool is_outside_already(const Entity& entity, Version version) const {
    if (!version || placement_of(version) != entity.placement) return false;
    const Map& map = version.revision->map();
    const Position own = shifted(version.object->anchor, version.traits().entrance);
    const Position at = entity.placement.at;
    const Position anchor = objects_.anchor_of(entity);
    const auto excess = [](int coordinate, int size) { return std::max({0, -coordinate, coordinate - size + 1}); };
    return excess(at.x, settings_.canvas.size) <= excess(own.x, map.size()) &&
           excess(at.y, settings_.canvas.size) <= excess(own.y, map.size()) &&
           excess(at.z, settings_.canvas.levels) <= excess(own.z, map.levels()) && std::min(anchor.x, anchor.y) >= 0 &&
           std::max(anchor.x, anchor.y) <= highest_coordinate;
  }

  void settle_edges() {
    for (Entity& entity : objects_.entities) {
      if (!entity.source || entity.placement.town != no_index) continue;
      const Position anchor = objects_.anchor_of(entity);
      if (settings_.canvas.contains(entity.placement.at) && std::max(anchor.x, anchor.y) <= highest_coordinate)
        continue;
      if (is_outside_already(entity, entity.ours) || is_outside_already(entity, entity.theirs)) continue;
      const Version placer = is_placed_by(entity, Party::theirs) || !entity.ours ? entity.theirs : entity.ours;
      context_.conflict(placer.path().location(), "placed on one side, and cut off the map on the other");
      entity.take({});
      cut_off_.push_back(&entity);
    }
  }

  /// Settling one may bring back an object that refers to another, so this goes on until nothing changes. It ends,
  /// since each step only takes more of the winner's map, which is sound.
  void settle_references() {
    do {
      changed_ = false;
      TreePath path("Map");
      settle_links(settings_.tree, &settings_.winners, path);
      for (Entity& entity : objects_.entities) settle_object(entity);
    } while (changed_);
  }

  void settle_object(Entity& entity) {
    if (!entity.source) return;
    const Version winners = entity.of(context_.winner());
    if (entity.placement.town != no_index && !objects_.entities[entity.placement.town].source) {
      context_.conflict(entity.source.path().location(), "visits a town that the other side has deleted");
      if (!restore_object(entity.placement.town)) restore_place(entity);
      if (entity.source && entity.placement.town != no_index && !objects_.entities[entity.placement.town].source)
        entity.take({});
      changed_ = true;
    }
    if (!entity.body || !may_link(*entity.source.object)) return;
    const std::optional<Node> winning_body = winners ? std::optional(winners.tree()) : std::nullopt;
    TreePath path = entity.source.path();
    if (settle_links(*entity.body, winning_body ? &*winning_body : nullptr, path)) return;
    entity.body = winning_body;
    if (!winners) entity.take({});
  }

  bool restore_object(std::size_t index) {
    Entity& entity = objects_.entities[index];
    if (std::find(cut_off_.begin(), cut_off_.end(), &entity) == cut_off_.end())
      entity.take(entity.of(context_.winner()));
    return static_cast<bool>(entity.source);
  }

  /// False if the node holds a reference that has to go, and `winners` has no smaller part to put in its place.
  bool settle_links(Node& node, const Node* winners, TreePath& path) {
    if (node.target != nullptr) return settle_link(node, path);
    for (std::size_t index = 0; index < node.children.size(); ++index) {
      Node& child = node.children[index];
      const Node* winning_child = counterpart(node, index, winners);
      const TreePath::Step step(path, child, index);
      if (settle_links(child, winning_child, path)) continue;
      if (winning_child == nullptr || !child.is_branch()) return false;
      child = *winning_child;
    }
    return true;
  }

  static const Node* counterpart(const Node& parent, std::size_t index, const Node* other_parent) {
    if (other_parent == nullptr) return nullptr;
    if (parent.shape == Shape::record) return other_parent->find(parent.children[index].name, index);
    return parent.is_fixed && index < other_parent->children.size() ? &other_parent->children[index] : nullptr;
  }

  bool settle_link(Node& link, const TreePath& path) {
    if (objects_.entities[link.entity()].source) return true;
    changed_ = true;
    context_.conflict(path.location(), "refers to " + phrase_of(link) + ", which the other side has deleted");
    if (restore_object(link.entity())) return true;
    const bool winner_has_target = static_cast<bool>(objects_.entities[link.entity()].of(context_.winner()));
    if (winner_has_target) link.target = nullptr;  // It is cut off the map, and nothing can be put in its place.
    return winner_has_target;
  }

  MergedObjects& objects_;
  MergedSettings& settings_;
  MergeContext& context_;
  std::vector<const Entity*> cut_off_;
  bool changed_ = false;
};

}  // namespace

void settle_object_conflicts(MergedObjects& objects, MergedSettings& settings, MergeContext& context) {
  ObjectConflicts(objects, settings, context).settle();
}

}  // namespace h3m::diff::detail
