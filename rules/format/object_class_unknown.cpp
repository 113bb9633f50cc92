#include "h3m/analysis/detail/added_content.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule object_class_unknown{
    .id = "object-class-unknown",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "An object is of a kind that the engine does not have.",
    .explanation =
        "The game and the editor ignore some such objects and crash on others. An unknown class is an error; an "
        "unknown subclass, or scenery, is a warning. Templates that no object uses are left alone, and so are WoG's "
        "scripted objects in a map for WoG.",
    .advice = "Delete the object, or set the target to the engine that the map is made for.",
    .check = [](const MapView& map, Report& report) {
      const Edition engine = content_of(report.target(), map.edition());
      for (const Addition& addition : map.derived<AddedContent>().all) {
        if (addition.kind == Addition::Kind::id || addition.is_part_of(engine)) continue;
        const Object& object = *addition.site.object;
        const std::optional<Edition> home = addition.home();
        report.at(object, "There is no {} in {}, so the game may ignore the object or crash",
                  addition.name(home.value_or(engine)), name_of(engine.format));
        report.detail("its sprite is {}{}", map.text(map.template_of(object).sprite),
                      home ? fmt::format("; {} has such objects", name_of(home->format)) : "");
        if (addition.kind == Addition::Kind::object_class && !is_scenery(map.type(object)))
          report.severity(Severity::error);
      }
    }};

}  // namespace h3m::lint::rules
