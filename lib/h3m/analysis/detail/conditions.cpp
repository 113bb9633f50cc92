#include "h3m/analysis/detail/conditions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/analysis/sides.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m {

const Object* victory_target(const MapView& map) {
  const Victory& victory = map.header().victory;
  switch (victory.type) {
    using enum VictoryType;
    case upgrade_town:
    case build_grail:
    case capture_town:
    case transport_artifact: return map.town_at(victory.target);
    case defeat_hero: return map.hero_at(victory.target);
    case defeat_monster: return map.monster_at(victory.target);
    default: return nullptr;
  }
}

const Object* loss_target(const MapView& map) {
  const Loss& loss = map.header().loss;
  if (loss.type == LossType::lose_town) return map.town_at(loss.target);
  return loss.type == LossType::lose_hero ? map.hero_at(loss.target) : nullptr;
}

bool wants_artifact(const Victory& victory) {
  return victory.type == VictoryType::acquire_artifact || victory.type == VictoryType::transport_artifact;
}

std::vector<Building> goal_buildings(const Victory& victory) {
  if (victory.type == VictoryType::build_grail) return {Building::grail};
  if (victory.type != VictoryType::upgrade_town) return {};
  const auto tier = [](Building lowest, auto level) {
    return Building{static_cast<int>(lowest) + std::clamp(static_cast<int>(level), 0, 2)};
  };
  return {tier(Building::town_hall, victory.hall), tier(Building::fort, victory.fort)};
}

bool is_only_way_to_win(const MapView& map) {
  const Victory& victory = map.header().victory;
  return victory.type != VictoryType::standard && (!victory.standard_too || map.derived<Sides>().all().size() < 2);
}

std::optional<int> time_limit_of(const MapView& map) {
  const Loss& loss = map.header().loss;
  if (loss.type != LossType::time_limit) return std::nullopt;
  return std::max<int>(static_cast<std::int16_t>(loss.days), 1);
}

std::string goal_in_words(const MapView& map) {
  const Victory& victory = map.header().victory;
  const Object* object = victory_target(map);
  const auto target = [&](const char* otherwise) { return object != nullptr ? map.name(*object) : otherwise; };
  const std::string artifact = victory.artifact == ArtifactId::none ? "no artifact" : map.name(victory.artifact);
  const std::string amount = with_separators(victory.amount);
  switch (victory.type) {
    using enum VictoryType;
    case acquire_artifact: return "acquire " + artifact;
    case accumulate_creatures: return fmt::format("gather {} {}", amount, map.name(victory.creature));
    case accumulate_resource: return fmt::format("gather {} {}", amount, map.name(victory.resource));
    case upgrade_town: return "upgrade " + target("a town");
    case build_grail: return "build the Grail in " + target("a town");
    case defeat_hero: return "defeat " + target("a hero");
    case capture_town: return "capture " + target("a town");
    case defeat_monster: return "defeat " + target("a monster");
    case flag_dwellings: return "flag all dwellings";
    case flag_mines: return "flag all mines";
    case transport_artifact: return fmt::format("bring {} to {}", artifact, target("a town"));
    case defeat_all_monsters: return "defeat all monsters";
    case survive: return "survive for " + counted(victory.amount, "day");
    default: return "defeat all enemies";
  }
}

}  // namespace h3m
