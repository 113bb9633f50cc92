#include <algorithm>

#include "detail/routes.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// Whether no scenario has to be won before this one, and its starting option brings no hero.
bool starts_without_heroes(const Scenario& scenario) {
  return scenario.prerequisites.empty() && scenario.crossovers.empty() && scenario.heroes.empty();
}

bool is_always_played_first(const CampaignHeader& campaign) {
  return std::ranges::count_if(campaign.scenarios, [](const Scenario& other) {
           return other.has_map() && other.prerequisites.empty();
         }) == 1;
}

}  // namespace

extern const Rule placeholder_never_filled{
    .id = "placeholder-never-filled",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "The first scenario of a campaign has a hero placeholder.",
    .explanation =
        "A scenario without prerequisites has no earlier scenario to take heroes from, so the game removes the "
        "placeholder. It is an error if the player then starts with nothing, and a warning if a victory or loss "
        "condition names this hero. Other placeholders are notes.",
    .advice = "Replace the placeholder with a hero, or give the scenario a prerequisite.",
    .check = [](const MapView& map, Report& report) {
      const Context& context = report.context();
      if (context.scenario == nullptr || !starts_without_heroes(*context.scenario)) return;
      for (const Object& placeholder : map.of(ObjectClass::hero_placeholder)) {
        const Player owner = owner_of(placeholder);
        const auto start = [&](const std::string& effect) -> Report& {
          return report.at(placeholder, "{} stays empty, because no scenario comes before this one, so {}",
                           map.name(placeholder), effect);
        };
        const bool is_human = (human_players(map, report) & mask_of(owner)) != 0;
        const Holdings owned = is_human ? map.derived<Sides>().holdings(owner) : Holdings{};
        if (is_human && owned.towns + owned.heroes == 0) {
          start(map.name(owner) + " starts with nothing").cause(map.name(owner));
          if (is_always_played_first(*context.campaign)) report.severity(Severity::error);
        } else if (&placeholder == loss_target(map)) {
          start("the hero who must not be lost is missing");
        } else if (&placeholder == victory_target(map)) {
          start("the hero to defeat is missing");
        } else {
          start(map.name(owner) + " starts without this hero").severity(Severity::note);
        }
      }
    }};

}  // namespace h3m::lint::rules
