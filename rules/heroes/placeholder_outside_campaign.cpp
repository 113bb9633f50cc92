#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule placeholder_outside_campaign{
    .id = "placeholder-outside-campaign",
    .severity = Severity::note,
    .summary = "A map outside a campaign has a hero placeholder.",
    .explanation =
        "The game removes the placeholder, and the player starts without that hero. Such a map is nearly always a "
        "scenario of a campaign. All placeholders of a map make one finding.",
    .advice = "Replace it with a hero. For a scenario of a campaign, pass `--campaign`.",
    .check = [](const MapView& map, Report& report) {
      const Objects placeholders = map.of(ObjectClass::hero_placeholder);
      if (placeholders.empty() || report.in_campaign()) return;
      const Object& first = placeholders.front();
      report.at(first, "{} is removed outside a campaign, so {} starts without this hero", map.name(first),
                map.name(owner_of(first)));
      for (const Object& other : placeholders.subspan(1))
        report.detail("the same is true of {} at {}", map.name(other), to_string(map.position(other))).related(other);
    }};

}  // namespace h3m::lint::rules
