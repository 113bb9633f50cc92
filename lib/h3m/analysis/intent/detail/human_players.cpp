#include "h3m/analysis/intent/detail/human_players.hpp"

#include <algorithm>
#include <bit>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m {
namespace {

PlayerMask colours_offered(const Scenario& scenario) {
  PlayerMask colours = scenario.start_option == StartOption::bonus ? mask_of(scenario.player) : PlayerMask{0};
  for (const Crossover& crossover : scenario.crossovers) colours |= mask_of(crossover.player);
  for (const StartingHero& hero : scenario.heroes) colours |= mask_of(hero.player);
  return colours;
}

PlayerMask visitors_of_any(const Reachability& reach, Objects objects) {
  PlayerMask players = 0;
  for (const Object& object : objects) players |= reach.visitors(object, Means::travel);
  return players;
}

}  // namespace

PlayerMask human_players(const MapView& view, const Scenario* scenario) {
  PlayerMask offered = 0;
  for (const Player player : players_in(scenario != nullptr ? colours_offered(*scenario) : PlayerMask{0})) {
    if (view.is_active(player)) offered |= mask_of(player);
  }
  return offered != 0 ? offered : humans_of(view);
}

PlayerMask onlookers(const Reachability& reach, PlayerMask humans) {
  if (std::popcount(humans) < 3) return 0;
  const MapView& view = reach.graph().view();
  const detail::Flood& flood = reach.graph().flood(Means::travel);
  PlayerMask alone = 0;
  bool others_meet = false;
  for (const Player player : players_in(humans)) {
    const PlayerMask met = flood.holders(detail::nodes::meeting(player));
    if (met == mask_of(player)) alone |= met;
    others_meet = others_meet || std::popcount(static_cast<PlayerMask>(met & humans)) > 1;
  }
  if (alone == 0 || !others_meet) return 0;

  using enum ObjectClass;
  PlayerMask watching = 0;
  for (const ObjectClass type : {cartographer, den_of_thieves, hut_of_the_magi})
    watching |= visitors_of_any(reach, view.of(type));
  const int playing = visitors_of_any(reach, view.monsters()) | visitors_of_any(reach, view.of(mine));
  return static_cast<PlayerMask>(alone & watching & ~playing);
}

bool is_a_duel(const Reachability& reach, PlayerMask side, const Object& town) {
  const MapView& view = reach.graph().view();
  const Player rival = owner_of(town);
  if (!is_town(view.type(town)) || !view.can_be_human(rival)) return false;
  const auto others = static_cast<PlayerMask>(side & ~team_of(view, rival));
  const auto is_open_to_rival = [&](const Object& other) {
    return (mask_of(owner_of(other)) & others) != 0 && (reach.visitors(other, Means::travel) & mask_of(rival)) != 0;
  };
  return reach.graph().flood(Means::placed_spells).has(detail::nodes::meeting(rival), others) &&
         std::ranges::none_of(view.towns(), is_open_to_rival);
}

}  // namespace h3m
