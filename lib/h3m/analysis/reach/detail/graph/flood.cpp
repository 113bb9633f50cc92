#include "h3m/analysis/reach/detail/graph/flood.hpp"

#include <deque>
#include <utility>

namespace h3m::detail {

Flood::Flood(const MapView& view, const AndOrGraph& graph)
    : graph_(&graph),
      holders_(graph.size()),
      spread_(graph.size()),
      withheld_(graph.size()),
      known_links_(graph.link_count()) {
  for (const Player player : all_players) {
    teams_[static_cast<std::size_t>(player)] = team_of(view, player);
    if (view.is_active(player)) active_ |= mask_of(player);
  }
}

void Flood::give(Node node, PlayerMask players) {
  if (players == 0 || withheld_[node] != 0) return;
  if (graph_->sharing(node) == Sharing::everybody) players = active_;
  if (graph_->sharing(node) == Sharing::allies) {
    for (const PlayerMask team : teams_) {
      if ((team & players) != 0) players |= team;
    }
  }
  if ((players & ~holders_[node]) == 0) return;
  if (spread_[node] == holders_[node]) changed_.push_back(node);
  holders_[node] |= players;
  if (graph_->tiles(node) != 0) record_meeting(holders_[node]);
}

void Flood::release(Node node) {
  withheld_[node] = 0;
  released_.push_back(node);
}

void Flood::record_meeting(PlayerMask players) {
  if (meetings_[players]) return;
  meetings_[players] = true;
  for (const Player player : all_players) {
    if ((players & mask_of(player)) != 0) give(nodes::meeting(player), players);
  }
}

PlayerMask Flood::newcomers(const Link& link) const {
  return static_cast<PlayerMask>(holders_[link.from] & holders_[link.condition] & ~holders_[link.to]);
}

void Flood::follow(const Link& link, std::vector<Arrival>& log) {
  const PlayerMask before = holders_[link.to];
  give(link.to, newcomers(link));
  const auto arrived = static_cast<PlayerMask>(holders_[link.to] & ~before);
  if (arrived != 0) log.push_back({link, arrived});
}

/// Follows the links that no change of their inputs would lead to.
void Flood::catch_up() {
  holders_.resize(graph_->size());
  spread_.resize(graph_->size());
  withheld_.resize(graph_->size());
  const auto follow_quietly = [&](const Link& link) { give(link.to, newcomers(link)); };
  graph_->for_each_link(follow_quietly, std::exchange(known_links_, graph_->link_count()));
  for (const Node node : released_) graph_->for_each_link(node, AndOrGraph::as_to, follow_quietly);
  released_.clear();
}

void Flood::allow(Means means, std::vector<Arrival>* log) {
  catch_up();
  for (const Means level : all_means) {
    if (level <= means) give(nodes::allowing(level), active_);
  }
  for (const Player player : all_players) give(nodes::being(player), active_ & mask_of(player));

  std::deque<const Link*> waiting;
  const auto consider = [&](const Link& link) {
    if (newcomers(link) == 0) return;
    if (log == nullptr) return give(link.to, newcomers(link));
    if (link.way <= Way::start) return follow(link, *log);
    waiting.push_back(&link);
  };
  for (std::size_t next = 0; next < changed_.size() || !waiting.empty();) {
    if (next == changed_.size()) {
      follow(*waiting.front(), *log);
      waiting.pop_front();
      continue;
    }
    const Node node = changed_[next++];
    spread_[node] = holders_[node];
    graph_->for_each_link(node, AndOrGraph::as_from, consider);
    graph_->for_each_link(node, AndOrGraph::as_condition, consider);
  }
  changed_ = std::vector<Node>();
}

std::vector<bool> search_moves(const AndOrGraph& graph, const Flood& flood, const std::vector<Node>& origins,
                               const MoveSearch& how) {
  std::vector<bool> seen(graph.size());
  std::vector<Node> queue;
  bool enough = false;
  const auto find = [&](Node node) {
    if (enough || seen[node] || node == nodes::never) return;
    seen[node] = true;
    queue.push_back(node);
    enough = how.is_enough && how.is_enough(node);
  };
  for (const Node origin : origins) find(origin);
  for (std::size_t next = 0; next < queue.size() && !enough; ++next) {
    graph.for_each_link(queue[next], how.direction, [&](const Link& link) {
      const Node node = how.direction == AndOrGraph::as_from ? link.to : link.from;
      if (!seen[node] && link.moves && link.way <= how.last_way && (how.players & ~flood.holders(link.condition)) == 0)
        find(node);
    });
  }
  return seen;
}

}  // namespace h3m::detail
