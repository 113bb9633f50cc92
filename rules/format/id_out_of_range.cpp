#include "h3m/analysis/detail/added_content.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule id_out_of_range{
    .id = "id-out-of-range",
    .severity = Severity::error,
    .summary =
        "A creature, artifact, hero, spell, skill, resource, terrain, river or road does not exist in the engine.",
    .explanation =
        "The game looks past the end of its tables, and crashes or shows nonsense; VCMI drops what it does not know. "
        "\"None\", the random creatures of armies and war machines are valid. For WoG the finding is a warning, since "
        "ERA's mods add ids.",
    .advice = "Replace it, or set the target to the engine that the map is made for.",
    .check = [](const MapView& map, Report& report) {
      const Edition engine = content_of(report.target(), map.edition());
      for (const Addition& addition : map.derived<AddedContent>().all) {
        if (addition.kind != Addition::Kind::id || addition.is_part_of(engine)) continue;
        const std::string holder = addition.tiles > 0 ? counted(addition.tiles, "tile") : name_of(addition.site, map);
        report
            .add("{} has no {} {} (used by {}), so the game may crash", name_of(engine.format),
                 noun_for(addition.vocabulary), addition.id, holder)
            .about(addition.site.object);
        if (addition.position) report.about(*addition.position);
        if (const auto home = addition.home())
          report.detail("in {} it is {}", name_of(home->format), addition.name(*home));
        if (engine.format == Format::wog) report.severity(Severity::warning);
      }
    }};

}  // namespace h3m::lint::rules
