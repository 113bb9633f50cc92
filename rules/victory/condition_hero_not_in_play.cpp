#include "detail/severities.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

void check_in_play(const MapView& map, Report& report, const Object* hero, std::string_view role) {
  if (hero == nullptr) return;
  if (map.type(*hero) == ObjectClass::prison) {
    report.at(*hero, "The hero {} is in {}, so the condition works only after the hero is free", role, map.name(*hero))
        .severity(vcmi_only_severity(report));
  } else if (map.type(*hero) == ObjectClass::hero_placeholder && !report.in_campaign()) {
    report.at(*hero, "The hero {} is a placeholder, so the game ignores the condition outside a campaign", role)
        .severity(Severity::note);
  }
}

}  // namespace

extern const Rule condition_hero_not_in_play{
    .id = "condition-hero-not-in-play",
    .severity = Severity::warning,
    .summary = "The hero to defeat or to protect is a prisoner, or a placeholder outside a campaign.",
    .explanation =
        "The original game waits until the prisoner is free. VCMI has ended such games at once, so a prisoner is a "
        "warning for VCMI. The other cases are notes.",
    .advice = "Name a hero who is on the map from the start. For a scenario of a campaign, pass `--campaign`.",
    .check = [](const MapView& map, Report& report) {
      check_in_play(map, report, victory_target(map), "to defeat");
      check_in_play(map, report, loss_target(map), "who must not be lost");
    }};

}  // namespace h3m::lint::rules
