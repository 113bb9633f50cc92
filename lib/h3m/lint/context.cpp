#include "h3m/lint/context.hpp"

#include <algorithm>

namespace h3m::lint {
namespace {

/// Heroes can skip scenarios and bring a bonus along, so what any scenario allows or offers counts.
template <class Keeps, class Gives>
bool may_arrive(const Context& context, Keeps keeps, Gives gives) {
  if (context.campaign == nullptr) return context.in_campaign;
  const auto& scenarios = context.campaign->scenarios;
  return std::any_of(scenarios.begin(), scenarios.end(), [&](const Scenario& scenario) {
    return scenario.has_map() &&
           (keeps(scenario) || std::any_of(scenario.bonuses.begin(), scenario.bonuses.end(), gives));
  });
}

}  // namespace

bool Context::may_arrive_with(ArtifactId artifact) const {
  return may_arrive(
      *this,
      [&](const Scenario& other) {
        return other.kept_artifacts.contains(artifact) || other.kept_traits.contains(HeroTrait::artifacts);
      },
      [&](const Bonus& bonus) { return bonus.type == BonusType::artifact && bonus.artifact == artifact; });
}

bool Context::may_arrive_with(CreatureId creature) const {
  return may_arrive(
      *this, [&](const Scenario& other) { return other.kept_creatures.contains(creature); },
      [&](const Bonus& bonus) { return bonus.type == BonusType::creatures && bonus.creatures.creature == creature; });
}

}  // namespace h3m::lint
