#include <set>

#include "detail/hero_records.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

void check_listed_faction(const MapView& map, Player player, Report& report) {
  const Maybe<MainTown>& listed = map.header().player(player).main_town;
  const Object* town = listed && listed->faction != Faction::none ? map.town_at(listed->entrance) : nullptr;
  if (town == nullptr || map.type(*town) != ObjectClass::town || Faction{map.subclass(*town)} == listed->faction)
    return;
  report.at(*town, "The scenario screen shows {}'s main town as {}, but it is {}", map.name(player),
            map.name(listed->faction), map.name(Faction{map.subclass(*town)}));
}

/// The heroes that are known to be the player's at the start.
std::set<HeroId> starting_heroes_of(const MapView& map, Player player) {
  std::set<HeroId> heroes;
  for (const Object& object : hero_objects(map)) {
    if (owner_of(object) == player) heroes.insert(hero_on(object));
  }
  return heroes;
}

void check_listed_heroes(const MapView& map, Player player, Report& report) {
  const PlayerSlot& slot = map.header().player(player);
  const std::set<HeroId> placed = starting_heroes_of(map, player);
  std::set<HeroId> listed;
  for (const ListedHero& entry : slot.heroes) listed.insert(entry.hero);
  // For a random hero the editor lists whatever was in its memory.
  if (!placed.contains(HeroId::none)) {
    for (const HeroId hero : listed) {
      if (hero == HeroId::none || placed.contains(hero)) continue;
      report
          .add("The scenario screen lists {} for {}, who does not start with that hero", map.name(hero),
               map.name(player))
          .key(map.name(player) + ", " + map.name(hero));
    }
  }
  for (const Object& object : map.heroes()) {
    if (owner_of(object) != player) continue;
    const bool is_shown = map.type(object) == ObjectClass::random_hero ? static_cast<bool>(slot.has_random_hero)
                                                                       : listed.contains(object.body.get<Hero>()->hero);
    if (!is_shown)
      report.at(object, "The scenario screen does not show that {} starts with {}", map.name(player), map.name(object));
  }
}

}  // namespace

extern const Rule header_stale{
    .id = "header-stale",
    .severity = Severity::note,
    .summary = "The scenario screen shows other heroes or another town than the player gets.",
    .explanation = "A tool changed the objects but not their description in the header. This does not change play.",
    .advice = "Save the map again in the editor.",
    .check = [](const MapView& map, Report& report) {
      for (const Player player : map.active_players()) {
        check_listed_faction(map, player, report);
        if (map.edition().since_ab()) check_listed_heroes(map, player, report);
      }
    }};

}  // namespace h3m::lint::rules
