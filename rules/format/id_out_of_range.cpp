#include "detail/other_game.hpp"
#include "h3m/analysis/detail/foreign_content.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule id_out_of_range{
    .id = "id-out-of-range",
    .severity = Severity::warning,
    .summary =
        "A creature, artifact, hero, spell, skill, resource, terrain, river or road does not exist in the engine.",
    .explanation = "The original game shows nonsense, and may crash. It is a note for WoG, whose mods add ids.",
    .advice = "Replace it, or choose the right engine with `--target`.",
    .check = [](const MapView& map, Report& report) {
      const Edition engine = content_of(report.target(), map.edition());
      const bool is_foreign = is_made_for_another_game(map, report);
      for (const ForeignUse& use : map.derived<ForeignContent>().all) {
        if (use.kind != ForeignUse::Kind::id || use.is_part_of(engine)) continue;
        const std::string id = fmt::format("{} {}", noun_for(use.vocabulary), use.id);
        const std::string user = use.tiles > 0 ? counted(use.tiles, "tile") : name_of(use.part, map);
        report.add("{} has no {} (used by {}), so the game may crash", name_of(engine.format), id, user)
            .about(use.part.object)
            .cause();
        if (use.part.object == nullptr) report.key(id);
        if (use.position) report.about(*use.position);
        if (const auto oldest = use.oldest_edition())
          report.detail("in {} it is {}", name_of(oldest->format), use.name(*oldest));
        if (engine.format == Format::wog) report.note_because("a mod for ERA may add it");
        if (is_foreign) report.note_because("the whole map is made for another game");
      }
    }};

}  // namespace h3m::lint::rules
