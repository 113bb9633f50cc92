#include "examples/example.hpp"
#include "h3m/format/campaign_file.hpp"

namespace h3m::test {
namespace {

/// Two scenarios in a row. The campaign's regions 3 and 4 have no map.
Campaign two_scenarios() { return campaign_of({red_against_computer(), red_against_computer()}); }

EXAMPLE(campaign_bonus_lost, "A starting bonus is for Orrin, but the player starts with Valeska.",
        "The bonus is for Valeska.") {
  Campaign campaign = campaign_of({red_against_computer().with(hero(Player::red, valeska), {8, 30})});
  campaign.header.scenarios[0].bonuses = {
      {.type = BonusType::artifact, .hero = repaired ? valeska : orrin, .artifact = spyglass}};
  return campaign;
}

EXAMPLE(campaign_crossover_invalid, "Scenario 2 starts with the heroes of region 4, which has no map.",
        "It starts with the heroes of scenario 1.") {
  Campaign campaign = two_scenarios();
  Scenario& second = campaign.header.scenarios[1];
  second.start_option = StartOption::crossover;
  second.bonuses.clear();
  second.crossovers = {{Player::red, 3}};
  if (repaired) second.crossovers = {{Player::red, 0}};
  return campaign;
}

EXAMPLE(campaign_player_missing, "The campaign gives the player Tan, but the map has only Red and Blue.",
        "The campaign gives the player Red.") {
  Campaign campaign = two_scenarios();
  campaign.header.scenarios[1].player = repaired ? Player::red : Player::tan;
  return campaign;
}

EXAMPLE(campaign_prerequisite_cycle, "Scenario 2 needs scenario 1, and scenario 1 needs scenario 2.",
        "Scenario 1 has no prerequisite.") {
  Campaign campaign = two_scenarios();
  if (!repaired) campaign.header.scenarios[0].prerequisites.set(1);
  return campaign;
}

EXAMPLE(campaign_prerequisite_unused, "Scenario 2 needs region 3, whose map was removed.",
        "Scenario 2 needs only scenario 1.") {
  Campaign campaign = two_scenarios();
  if (!repaired) campaign.header.scenarios[1].prerequisites.set(2);
  return campaign;
}

EXAMPLE(campaign_size_stale, "A tool put a larger map into the campaign and did not change the header.",
        "The campaign is saved again, so the header has the new size.") {
  const auto file_with = [](const char* description) {
    const Map map = red_against_computer().edit([&](Map& draft) { draft.header.description = description; });
    return write_campaign(campaign_of({without_compression(map)}));
  };
  const Bytes old_file = file_with("Short.");
  const Bytes new_file = file_with("A much longer description.");
  if (repaired) return {new_file, "saga.h3c"};
  const Bytes old_map = split_campaign(old_file).sections.at(0).file;
  const Bytes new_map = split_campaign(new_file).sections.at(0).file;
  Bytes mixed(old_file.begin(), old_file.end() - std::ssize(old_map));
  mixed.insert(mixed.end(), new_map.begin(), new_map.end());
  return {mixed, "saga.h3c"};
}

EXAMPLE(placeholder_never_filled, "In the first scenario, the hero who must not be lost is a placeholder.",
        "A real hero stands there.") {
  Map map = red_against_computer().with(repaired ? hero(Player::red, orrin) : placeholder_of(Player::red), {8, 30});
  map.header.loss = {LossType::lose_hero, {8, 30}};
  return campaign_of({map});
}

}  // namespace
}  // namespace h3m::test
