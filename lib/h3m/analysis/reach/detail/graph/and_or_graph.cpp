#include "h3m/analysis/reach/detail/graph/and_or_graph.hpp"

#include <utility>

namespace h3m::detail {

Node AndOrGraph::add_node(Sharing sharing) {
  entries_.push_back({.sharing = sharing});
  return static_cast<Node>(entries_.size() - 1);
}

Node AndOrGraph::add_ground(std::uint32_t tiles) {
  const Node node = add_node();
  entries_[node].tiles = tiles;
  return node;
}

void AndOrGraph::add(Node from, Node to, Node condition, Way way, bool moves, const Object* via) {
  if (to == nodes::never || to == from) return;
  const auto index = static_cast<std::uint32_t>(links_.size());
  ListedLink& listed = links_.emplace_back();
  listed.link = {from, to, condition, way, moves, via};
  listed.next[as_from] = std::exchange(entries_[from].first[as_from], index);
  listed.next[as_to] = std::exchange(entries_[to].first[as_to], index);
  if (condition != nodes::always)
    listed.next[as_condition] = std::exchange(entries_[condition].first[as_condition], index);
}

void AndOrGraph::reserve(std::size_t more_nodes, std::size_t more_links) {
  entries_.reserve(entries_.size() + more_nodes);
  links_.reserve(links_.size() + more_links);
}

Node AndOrGraph::both(Node one, Node other) {
  if (one == nodes::always || one == other) return other;
  const Node node = add_node();
  add_gain(one, node, nullptr, other);
  return node;
}

Node AndOrGraph::by_anybody(Node node) {
  if (entries_[node].by_anybody == nodes::never) {
    const Node shared = add_node(Sharing::everybody);
    add_gain(node, shared);
    entries_[node].by_anybody = shared;
  }
  return entries_[node].by_anybody;
}

}  // namespace h3m::detail
