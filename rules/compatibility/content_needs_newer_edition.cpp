#include <algorithm>

#include "detail/other_game.hpp"
#include "h3m/analysis/detail/foreign_content.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// Whether the engine lacks more than scripts and variants of objects, without which it may still start the map.
bool lacks_more_than_subclasses(const MapView& map, Edition engine) {
  const std::vector<ForeignUse>& uses = map.derived<ForeignContent>().all;
  return std::any_of(uses.begin(), uses.end(), [&](const ForeignUse& use) {
    return use.kind != ForeignUse::Kind::subclass && !use.is_part_of(engine);
  });
}

/// As of August 2026.
void check_hota_version_for_vcmi(const MapView& map, Report& report) {
  constexpr std::uint32_t newest_in_vcmi = 9;
  if (const std::uint32_t signature = map.header().hota.signature; signature != HotaOptions{}.signature) {
    report.add("The map is saved in an early format of HotA (0x{:X}), which VCMI cannot open", signature).key("format");
  } else if (map.edition().sub_version > newest_in_vcmi) {
    report
        .add("The map is saved as {}, but VCMI of August 2026 opens only up to HotA {}, so it needs a more recent VCMI",
             name_of(map.edition()), newest_in_vcmi)
        .key("format")
        .severity(Severity::warning);
  }
}

}  // namespace

extern const Rule content_needs_newer_edition{
    .id = "content-needs-newer-edition",
    .severity = Severity::error,
    .summary = "The map needs another game than the target.",
    .explanation =
        "It is an error if the target cannot open the format, or if the map has three or more kinds of thing that only "
        "HotA or WoG has. Fewer are left to `id-out-of-range` and `object-class-unknown`. A map that only a recent "
        "VCMI opens is a warning. ERM scripts, and content that the target has, are notes.",
    .advice = "Save the map in the format of the game that it needs, or replace the content.",
    .check = [](const MapView& map, Report& report) {
      const std::string format = name_of(map.edition().format);
      if (!can_open(report.target(), map.edition().format)) {
        report.add("The map is saved in the format of {}, which {} cannot open", format, title_of(report.target()))
            .key("format");
        return;
      }
      if (report.target() == Engine::vcmi && map.edition().since_hota()) check_hota_version_for_vcmi(map, report);
      const auto& needed = map.derived<NeededEngine>();
      if (needed.edition == map.edition()) return;
      report.add("The map is saved as {} but needs {}, because {}", format, needed.name, needed.reason).key("content");
      if (!is_made_for_another_game(map, report)) {
        report.severity(Severity::note);
      } else if (!lacks_more_than_subclasses(map, content_of(report.target(), map.edition()))) {
        report.severity(Severity::warning);
      }
    }};

}  // namespace h3m::lint::rules
