#include <algorithm>

#include "h3m/analysis/detail/added_content.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// Whether the engine lacks more than scripts and variants of objects, without which it may still start the map.
bool lacks_essentials(const MapView& map, Edition engine) {
  const std::vector<Addition>& additions = map.derived<AddedContent>().all;
  return std::any_of(additions.begin(), additions.end(), [&](const Addition& addition) {
    return addition.kind != Addition::Kind::subclass && !addition.is_part_of(engine);
  });
}

}  // namespace

extern const Rule content_needs_newer_edition{
    .id = "content-needs-newer-edition",
    .severity = Severity::error,
    .summary = "The map needs another game than the target, or than its format says.",
    .explanation =
        "Either the target cannot open the format, or the map has content that only HotA or WoG has, as happens when "
        "their editors save in the format of SoD. ERM scripts on another engine than WoG are a warning. Content that "
        "is newer than the format but that the target has is a note. `h3m info` gives the same answer for any map.",
    .advice =
        "Save the map in the format of the game that it needs, so that other games do not offer it, or replace the "
        "content.",
    .check = [](const MapView& map, Report& report) {
      const std::string format = name_of(map.edition().format);
      if (!can_open(report.target(), map.edition().format)) {
        report.add("The map is saved in the format of {}, so {} will not list it", format, title_of(report.target()));
        return;
      }
      const auto& needed = map.derived<NeededEngine>();
      if (needed.edition == map.edition()) return;
      const Edition engine = content_of(report.target(), map.edition());
      if (engine.includes(needed.edition)) {
        report.add("The map is saved as {} but needs {}, because {}", format, needed.name, needed.reason)
            .severity(Severity::note);
        return;
      }
      report.add("The map is saved as {} but needs {}, because {}; it will not work in {}", format, needed.name,
                 needed.reason, title_of(report.target()));
      if (!lacks_essentials(map, engine)) report.severity(Severity::warning);
    }};

}  // namespace h3m::lint::rules
