#include "detail/hero_records.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

constexpr HeroId lord_haart{4};

}  // namespace

extern const Rule hero_placed_but_hireable{
    .id = "hero-placed-but-hireable",
    .severity = Severity::note,
    .summary = "A hero who is on the map can also be hired.",
    .explanation =
        "VCMI has offered a second copy of such a hero in a tavern. Lord Haart is not reported, because the editor "
        "itself leaves him for hire.",
    .advice = "Save the map in the editor, or disable the hero under Map Specifications, Heroes.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& object : hero_objects(map)) {
        const auto* placed = object.body.get<Hero>();
        if (placed == nullptr || placed->hero == lord_haart || !map.header().available_heroes.contains(placed->hero))
          continue;
        report.at(object, "{} is still listed for hire, so a tavern may offer a second {}", map.name(object),
                  map.name(placed->hero));
      }
    }};

}  // namespace h3m::lint::rules
