#include "detail/other_game.hpp"
#include "detail/severities.hpp"
#include "h3m/analysis/detail/foreign_content.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

Severity severity_of_unknown_id(const Report& report, const ForeignUse& use) {
  const bool has_picture = use.vocabulary == Vocabulary::creature || use.vocabulary == Vocabulary::artifact ||
                           use.vocabulary == Vocabulary::hero;
  return has_picture && use.part.object != nullptr && use.oldest_edition() ? crash_severity(report) : Severity::warning;
}

}  // namespace

extern const Rule id_out_of_range{
    .id = "id-out-of-range",
    .severity = Severity::error,
    .summary =
        "A creature, artifact, hero, spell, skill, resource, terrain, river or road does not exist in the engine.",
    .explanation =
        "The original game crashes or shows nonsense. It is an error in Shadow of Death if an object has a creature, "
        "artifact or hero of another game. It is a note for WoG, whose mods add ids, and a warning otherwise.",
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
            .severity(severity_of_unknown_id(report, use))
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
