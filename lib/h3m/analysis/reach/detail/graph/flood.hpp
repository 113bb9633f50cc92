#pragma once

#include <array>
#include <bitset>
#include <functional>
#include <vector>

#include "h3m/analysis/map_view.hpp"
#include "h3m/analysis/reach/detail/graph/and_or_graph.hpp"

namespace h3m::detail {

/// Who has each node of a graph. All eight players spread at once, so a node is handled at most eight times.
class Flood {
 public:
  /// Some players got a node by a link.
  struct Arrival {
    Link link;
    PlayerMask players = 0;
  };

  /// Nobody has anything until `allow` is called.
  Flood(const MapView& view, const AndOrGraph& graph);

  /// Keeps everybody from ever getting the node.
  void withhold(Node node) { withheld_[node] = 1; }

  /// Ends that. It has its effect with the next `allow`.
  void release(Node node);

  /// Hands a node out. It has its effect with the next `allow`.
  void give(Node node, PlayerMask players);

  /// The same, even if the node was withheld.
  void force(Node node, PlayerMask players = every_player) {
    withheld_[node] = 0;
    give(node, players & active_);
  }

  /// Spreads until nothing changes, also over links that the graph has gained since. The result does not depend on the
  /// order, so a flood may go on from one that allowed less. With a log to append to, it takes every step before it
  /// uses any other way.
  void allow(Means means, std::vector<Arrival>* log = nullptr);

  /// Nobody has a node that was added after the flood was made.
  [[nodiscard]] PlayerMask holders(Node node) const { return node < holders_.size() ? holders_[node] : PlayerMask{0}; }
  [[nodiscard]] bool has(Node node, PlayerMask players) const { return (holders(node) & players) != 0; }

  [[nodiscard]] PlayerMask active() const { return active_; }

 private:
  [[nodiscard]] PlayerMask newcomers(const Link& link) const;
  void follow(const Link& link, std::vector<Arrival>& log);
  void record_meeting(PlayerMask players);
  void catch_up();

  const AndOrGraph* graph_;
  PlayerMask active_ = 0;
  std::array<PlayerMask, player_count> teams_{};
  std::vector<PlayerMask> holders_;
  std::vector<PlayerMask> spread_;  ///< The holders for whom the node's links have been followed.
  std::vector<std::uint8_t> withheld_;
  std::vector<Node> released_;  ///< Since the last `allow`.
  std::size_t known_links_;
  std::vector<Node> changed_;  ///< First in, first out, so that players who meet go on together.
  std::bitset<256> meetings_;  ///< The sets of players that have been seen on one piece of ground.
};

/// A search over the moves that heroes can make with what all of some players have.
struct MoveSearch {
  PlayerMask players = 0;
  /// `as_from` finds where the origins lead, and `as_to` what leads to them.
  AndOrGraph::Role direction = AndOrGraph::as_from;
  Way last_way = Way::scuttle_boat;     ///< Those that come after it are not used.
  std::function<bool(Node)> is_enough;  ///< If given, it sees each node found, nearest first, and can end the search.
};

/// For each node, whether the search has found it.
std::vector<bool> search_moves(const AndOrGraph& graph, const Flood& flood, const std::vector<Node>& origins,
                               const MoveSearch& how);

}  // namespace h3m::detail
