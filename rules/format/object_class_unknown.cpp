#include <optional>

#include "detail/other_game.hpp"
#include "h3m/analysis/detail/foreign_content.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule object_class_unknown{
    .id = "object-class-unknown",
    .severity = Severity::warning,
    .summary = "An object is of a kind that the engine does not have.",
    .explanation =
        "The game ignores some such objects and crashes on others. It is a note for an extra monolith colour, and "
        "where `content-needs-newer-edition` reports the whole map.",
    .advice = "Delete the object, or choose the right engine with `--target`.",
    .check = [](const MapView& map, Report& report) {
      const Edition engine = content_of(report.target(), map.edition());
      const bool is_foreign = is_made_for_another_game(map, report);
      for (const ForeignUse& use : map.derived<ForeignContent>().all) {
        if (use.kind == ForeignUse::Kind::id || use.is_part_of(engine)) continue;
        const Object& object = *use.part.object;
        const std::optional<Edition> oldest = use.is_monolith_subclass() ? std::nullopt : use.oldest_edition();
        report
            .at(object, "{} has no {}, so the game may ignore the object or crash", name_of(engine.format),
                use.name(oldest.value_or(engine)))
            .cause();
        report.detail("its sprite is {}{}", map.text(map.template_of(object).sprite),
                      oldest ? fmt::format("; {} has such objects", name_of(oldest->format)) : "");
        if (use.is_monolith_subclass()) report.note_because("authors add monolith colours on purpose");
        if (is_foreign) report.note_because("the whole map is made for another game");
      }
    }};

}  // namespace h3m::lint::rules
