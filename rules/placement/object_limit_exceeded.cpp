#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

struct ObjectLimit {
  std::size_t most;
  std::vector<ObjectClass> classes;
  std::string_view plural;  ///< Empty where the name of the class serves.
};

std::vector<ObjectLimit> object_limits() {
  using enum ObjectClass;
  std::vector<ObjectLimit> limits{
      {48, {town, random_town}, "towns"},
      {156, {hero, random_hero, prison}, "heroes"},
      {200, {event}, "events"},
      {200, {pandoras_box}, "Pandora's boxes"},
      {48, {obelisk}, "obelisks"},
      {48, {seers_hut}, "seer's huts"},
      {48, {garrison, vertical_garrison}, "garrisons"},
      {64, {boat}, "boats"},
      {128, {sign, ocean_bottle}, "signs and bottles"},
      {144, {mine, abandoned_mine, lighthouse}, "mines and lighthouses"},
      {144,
       {dwelling, dwelling_2, dwelling_3, dwelling_of_four, random_dwelling, random_dwelling_of_level,
        random_dwelling_of_faction},
       "dwellings"},
  };
  for (const ObjectClass type :
       {arena, black_market, corpse, garden_of_revelation, lean_to, learning_stone, library_of_enlightenment,
        magic_spring, marletto_tower, mercenary_camp, mystical_garden, school_of_magic, school_of_war, sirens,
        star_axis, tree_of_knowledge}) {
    limits.push_back({32, {type}});
  }
  return limits;
}

}  // namespace

extern const Rule object_limit_exceeded{
    .id = "object-limit-exceeded",
    .severity = Severity::note,
    .worst = Severity::warning,
    .targets = {Engine::sod, Engine::hd},
    .summary = "The map has more objects of a kind than the official editor allows.",
    .explanation =
        "The extra objects may not work in the original game. Such maps are usually made for a patched game, so this "
        "is a note. More than eight heroes of one player are a warning.",
    .advice = "Remove some objects, or choose the right engine with `--target`.",
    .check = [](const MapView& map, Report& report) {
      static const std::vector<ObjectLimit> limits = object_limits();
      for (const ObjectLimit& limit : limits) {
        std::size_t count = 0;
        for (const ObjectClass type : limit.classes) count += map.of(type).size();
        if (count <= limit.most) continue;
        const std::string kind =
            limit.plural.empty() ? map.name(limit.classes.front()) + " objects" : std::string(limit.plural);
        report
            .add("The map has {} {}, but the game is made for at most {}, so some may not work", with_separators(count),
                 kind, limit.most)
            .key(kind);
      }
      for (const Player player : map.active_players()) {
        const int heroes = map.derived<Sides>().holdings(player).heroes;
        if (heroes > 8)
          report.add("{} has {} heroes on the map, but the game allows only 8", map.name(player), heroes)
              .key(map.name(player))
              .severity(Severity::warning)
              .oddity();
      }
    }};

}  // namespace h3m::lint::rules
