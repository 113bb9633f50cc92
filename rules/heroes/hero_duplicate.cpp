#include <map>

#include "detail/hero_records.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule hero_duplicate{
    .id = "hero-duplicate",
    .severity = Severity::warning,
    .summary = "The same hero is on the map twice.",
    .explanation =
        "The game stores each hero once, so one of the two overwrites the other. Prisoners and placeholders count. "
        "VCMI has crashed on such maps.",
    .advice = "Make one of them another hero. You can still give both the same name and portrait.",
    .check = [](const MapView& map, Report& report) {
      std::map<HeroId, const Object*> first_of;
      for (const Object& object : hero_objects(map)) {
        const HeroId hero = hero_on(object);
        if (hero == HeroId::none) continue;
        const Object& first = *first_of.try_emplace(hero, &object).first->second;
        if (&first == &object) continue;
        report
            .at(object, "{} is on the map twice: as {} here, and as {} at {}", map.name(hero), map.name(object),
                map.name(first), to_string(map.position(first)))
            .related(first)
            .cause(map.name(hero));
      }
    }};

}  // namespace h3m::lint::rules
