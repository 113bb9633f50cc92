#include <array>

#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

void check_required_spells(const MapView& map, Report& report, const Object& object, const Town& town) {
  std::vector<std::string> forbidden;
  std::vector<std::string> banned;
  for (const SpellId spell : town.required_spells.members()) {
    if (town.forbidden_spells.contains(spell)) {
      forbidden.push_back(map.name(spell));
    } else if (map.header().banned_spells.contains(spell)) {
      banned.push_back(map.name(spell));
    }
  }
  if (!forbidden.empty())
    report.at(object, "{} both requires and forbids {} in its mage guild", map.name(object), listed(forbidden));
  if (!banned.empty())
    report.at(object, "{} requires {} in its mage guild, but the map bans it", map.name(object), listed(banned));
}

void check_guild_levels(const MapView& map, Report& report, const Object& object, const Town& town) {
  std::array<int, 6> allowed{};
  for (int id = 0; id < *id_count(Vocabulary::spell, map.edition()); ++id) {
    const SpellId spell{id};
    const bool excluded = town.forbidden_spells.contains(spell) || map.header().banned_spells.contains(spell);
    if (!excluded || town.required_spells.contains(spell)) ++allowed.at(facts_of(spell, editions::sod)->level);
  }
  const Faction faction = faction_of(map, object);
  std::vector<std::string> short_levels;
  for (int level = 1; level <= 5; ++level) {
    const Building guild{static_cast<int>(Building::mage_guild_1) + level - 1};
    const int places = 6 - level;
    if (allowed[level] >= places || !faction_has(faction, guild, map.edition()) ||
        disabled_requirement(town, faction, guild))
      continue;
    short_levels.push_back(std::to_string(level));
  }
  if (short_levels.empty()) return;
  report.at(object, "{} allows too few spells of level {} to fill its mage guild", map.name(object),
            listed(short_levels));
}

}  // namespace

extern const Rule town_spells_conflict{
    .id = "town-spells-conflict",
    .severity = Severity::note,
    .summary = "The spell settings of a town contradict each other, or allow too few spells.",
    .explanation =
        "A spell is both required and forbidden, or is required but banned on the map. Or a level of the mage guild "
        "has more places than allowed spells. Authors often do this on purpose.",
    .advice = "Check the town's spells in the editor.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& object : map.towns()) {
        const Town& town = *object.body.get<Town>();
        check_required_spells(map, report, object, town);
        if (!town.forbidden_spells.empty()) check_guild_levels(map, report, object, town);
      }
    }};

}  // namespace h3m::lint::rules
