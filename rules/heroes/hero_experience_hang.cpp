#include "detail/hero_records.hpp"
#include "detail/severities.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

constexpr std::int32_t freezing_experience = 2'147'400'657;

}  // namespace

extern const Rule hero_experience_hang{
    .id = "hero-experience-hang",
    .severity = Severity::error,
    .targets = {Engine::sod, Engine::hota, Engine::wog, Engine::hd},
    .summary = "A hero has so much experience that the game freezes.",
    .explanation =
        "With 2,147,400,657 points or more, Shadow of Death freezes at the start. For other engines it is a warning.",
    .advice = "Lower the experience.",
    .check = [](const MapView& map, Report& report) {
      for (const HeroRecord& hero : map.derived<HeroRecords>().all) {
        if (hero.experience && *hero.experience >= freezing_experience) {
          hero.report(map, report,
                      fmt::format("has {} experience, which freezes the game at the start",
                                  with_separators(*hero.experience)))
              .severity(crash_severity(report));
        }
      }
    }};

}  // namespace h3m::lint::rules
