#include <map>

#include "detail/hero_records.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule hero_duplicate{
    .id = "hero-duplicate",
    .severity = Severity::error,
    .summary = "The same hero is on the map twice.",
    .explanation =
        "The game keeps one record for each hero, so two heroes, prisoners or placeholders with the same identity "
        "overwrite each other; VCMI has crashed at the start. Random heroes and placeholders by power rank name "
        "nobody.",
    .advice = "Make one of them another hero. A name and a portrait can be set apart from the identity.",
    .check = [](const MapView& map, Report& report) {
      std::map<HeroId, const Object*> first_of;
      for (const Object& object : hero_objects(map)) {
        const HeroId hero = hero_on(object);
        if (hero == HeroId::none) continue;
        const Object& first = *first_of.try_emplace(hero, &object).first->second;
        if (&first == &object) continue;
        report
            .at(object,
                "{} is on the map twice, but the game has room for one, so they overwrite each other or crash it",
                map.name(hero))
            .detail("this is {}; the other is {} at {}", map.name(object), map.name(first),
                    to_string(map.position(first)));
      }
    }};

}  // namespace h3m::lint::rules
