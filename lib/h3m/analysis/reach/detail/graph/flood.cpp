#include "h3m/analysis/reach/detail/graph/flood.hpp"

namespace h3m::detail {

Flood::Flood(const MapView& view, const Network& network)
    : network_(&network), holders_(network.size()), spread_(network.size()), withheld_(network.size()) {
  for (const Player player : all_players) {
    teams_[static_cast<std::size_t>(player)] = team_of(view, player);
    if (view.is_active(player)) active_ |= mask_of(player);
  }
}

void Flood::give(Node node, PlayerMask players) {
  if (players == 0 || withheld_[node]) return;
  if (network_->sharing(node) == Sharing::everybody) players = active_;
  if (network_->sharing(node) == Sharing::allies) {
    for (const PlayerMask team : teams_) {
      if ((team & players) != 0) players |= team;
    }
  }
  if ((players & ~holders_[node]) == 0) return;
  if (spread_[node] == holders_[node]) changed_.push_back(node);
  holders_[node] |= players;
  if (network_->tiles(node) != 0) introduce(holders_[node]);
}

void Flood::introduce(PlayerMask players) {
  if (introduced_[players]) return;
  introduced_[players] = true;
  for (const Player player : all_players) {
    if ((players & mask_of(player)) != 0) give(nodes::meeting(player), players);
  }
}

PlayerMask Flood::newcomers(const Link& link) const {
  return static_cast<PlayerMask>(holders_[link.from] & holders_[link.condition] & ~holders_[link.to]);
}

void Flood::follow(const Link& link, std::vector<Arrival>* journal) {
  const PlayerMask before = holders_[link.to];
  give(link.to, newcomers(link));
  const auto arrived = static_cast<PlayerMask>(holders_[link.to] & ~before);
  if (journal != nullptr && arrived != 0) journal->push_back({link, arrived});
}

void Flood::allow(Means means, std::vector<Arrival>* journal) {
  holders_.resize(network_->size());
  spread_.resize(network_->size());
  withheld_.resize(network_->size());
  for (const Means level : all_means) {
    if (level <= means) give(nodes::allowing(level), active_);
  }
  for (const Player player : all_players) give(nodes::being(player), active_ & mask_of(player));

  std::deque<const Link*> waiting;
  const auto consider = [&](const Link& link) {
    if (newcomers(link) == 0) return;
    if (journal == nullptr || link.way <= Way::start) return follow(link, journal);
    waiting.push_back(&link);
  };
  while (!changed_.empty() || !waiting.empty()) {
    if (changed_.empty()) {
      follow(*waiting.front(), journal);
      waiting.pop_front();
      continue;
    }
    const Node node = changed_.front();
    changed_.pop_front();
    spread_[node] = holders_[node];
    network_->for_each_link(node, Network::as_from, consider);
    network_->for_each_link(node, Network::as_condition, consider);
  }
}

std::vector<bool> roam(const Network& network, const Flood& flood, const std::vector<Node>& origins,
                       const Roaming& how) {
  std::vector<bool> seen(network.size());
  std::deque<Node> queue;
  bool enough = false;
  const auto find = [&](Node node) {
    if (enough || seen[node] || node == nodes::never) return;
    seen[node] = true;
    queue.push_back(node);
    enough = how.is_enough && how.is_enough(node);
  };
  for (const Node origin : origins) find(origin);
  for (; !queue.empty() && !enough; queue.pop_front()) {
    network.for_each_link(queue.front(), how.direction, [&](const Link& link) {
      if (link.moves && link.way <= how.last_way && (how.players & ~flood.holders(link.condition)) == 0)
        find(how.direction == Network::as_from ? link.to : link.from);
    });
  }
  return seen;
}

}  // namespace h3m::detail
