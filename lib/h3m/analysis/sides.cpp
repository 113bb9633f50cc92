#include "h3m/analysis/sides.hpp"

#include <algorithm>

#include "h3m/text/detail/wording.hpp"

namespace h3m {

bool Sides::Side::has(Player player) const {
  return std::find(players.begin(), players.end(), player) != players.end();
}

Sides::Sides(const MapView& view) {
  for (const Player player : view.active_players()) {
    const auto is_ally = [&](const Side& side) { return view.allied(side.players.front(), player); };
    const auto found = std::find_if(sides_.begin(), sides_.end(), is_ally);
    Side& side = found != sides_.end() ? *found : sides_.emplace_back();
    side.players.push_back(player);
    side.human = side.human || view.can_be_human(player);
  }
  const auto count = [&](Objects objects, int Holdings::* member) {
    for (const Object& object : objects) {
      const auto owner = static_cast<std::size_t>(owner_of(object));
      if (owner < player_count) ++(holdings_[owner].*member);
    }
  };
  count(view.towns(), &Holdings::towns);
  count(view.heroes(), &Holdings::heroes);
  count(view.of(ObjectClass::hero_placeholder), &Holdings::placeholders);
}

const Sides::Side* Sides::side_of(Player player) const {
  for (const Side& side : sides_) {
    if (side.has(player)) return &side;
  }
  return nullptr;
}

bool Sides::is_on_human_side(Player player) const {
  const Side* side = side_of(player);
  return side != nullptr && side->human;
}

int Sides::human_side_count() const {
  return static_cast<int>(std::count_if(sides_.begin(), sides_.end(), [](const Side& side) { return side.human; }));
}

std::string players_in_words(std::span<const Player> players, std::string_view conjunction) {
  std::vector<std::string> names;
  for (const Player player : players) names.push_back(name_of(player));
  return listed(names, conjunction);
}

}  // namespace h3m
