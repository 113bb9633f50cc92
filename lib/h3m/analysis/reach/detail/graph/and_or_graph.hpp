#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "h3m/analysis/reach/means.hpp"
#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/model/object.hpp"

namespace h3m::detail {

/// Something that a player may come to have: a region, a key, an artifact, a spell, a quest fulfilled.
using Node = std::uint32_t;

/// The nodes that every graph begins with.
namespace nodes {
inline constexpr Node never = 0;
inline constexpr Node always = 1;

/// Everybody has it from that level of the analysis on.
constexpr Node allowing(Means means) { return always + static_cast<Node>(means); }

/// Only that player has it.
constexpr Node being(Player player) { return mask_of(player) == 0 ? never : 4 + static_cast<Node>(player); }

/// Whoever shares some ground with that player has it.
constexpr Node meeting(Player player) { return mask_of(player) == 0 ? never : 12 + static_cast<Node>(player); }

inline constexpr Node first_free = 20;
}  // namespace nodes

/// Who else gets a node when one player does.
enum class Sharing : std::uint8_t { nobody, allies, everybody };

/// `from` AND `condition` give `to`.
struct Link {
  Node from = nodes::never;
  Node to = nodes::never;
  Node condition = nodes::always;
  Way way = Way::step;
  bool moves = true;            ///< Whether a hero goes from one to the other, rather than gains something.
  const Object* via = nullptr;  ///< What is used or visited on the way.
};

/// A node is reached when both inputs of one of its links are. Terrain, portals, keys, quests and spells are all links.
class AndOrGraph {
 public:
  AndOrGraph() : entries_(nodes::first_free), links_(1) {}

  Node add_node(Sharing sharing = Sharing::nobody);

  /// A node that heroes stand on.
  Node add_ground(std::uint32_t tiles);

  void add(const Link& link) { add(link.from, link.to, link.condition, link.way, link.moves, link.via); }

  /// Makes room for so many more.
  void reserve(std::size_t more_nodes, std::size_t more_links);

  /// Whoever has `from` and `condition` gains `to`, without moving.
  void add_gain(Node from, Node to, const Object* via = nullptr, Node condition = nodes::always) {
    add({.from = from, .to = to, .condition = condition, .moves = false, .via = via});
  }

  /// A node for having both.
  Node both(Node one, Node other);

  /// A node that everybody has once any player has `node`.
  Node by_anybody(Node node);

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] Sharing sharing(Node node) const { return entries_[node].sharing; }
  [[nodiscard]] std::uint32_t tiles(Node node) const { return entries_[node].tiles; }

  /// The three parts that a node can play in a link.
  enum Role : std::uint8_t { as_from, as_to, as_condition };

  /// Calls `function(link)` for the links in which the node has that part. The link lasts until the next `add`.
  template <class Function>
  void for_each_link(Node node, Role role, Function&& function) const {
    for (std::uint32_t index = entries_[node].first[role]; index != 0; index = links_[index].next[role])
      function(links_[index].link);
  }

  /// The same for all links, or for those that were added after a count was taken.
  template <class Function>
  void for_each_link(Function&& function, std::size_t count_before = 0) const {
    for (std::size_t index = count_before + 1; index < links_.size(); ++index) function(links_[index].link);
  }
  [[nodiscard]] std::size_t link_count() const { return links_.size() - 1; }

 private:
  /// A Link that has just been made is slow to copy as a whole, so its members are passed one by one.
  void add(Node from, Node to, Node condition, Way way, bool moves, const Object* via);

  struct Entry {
    std::array<std::uint32_t, 3> first{};  ///< For each role, the head of a list in `links_`, which 0 ends.
    std::uint32_t tiles = 0;
    Node by_anybody = nodes::never;
    Sharing sharing = Sharing::nobody;
  };

  struct ListedLink {
    Link link;
    std::array<std::uint32_t, 3> next{};
  };

  std::vector<Entry> entries_;
  std::vector<ListedLink> links_;
};

}  // namespace h3m::detail
