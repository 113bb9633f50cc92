#include "detail/hero_records.hpp"
#include "h3m/analysis/detail/objects_by_body.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

constexpr int monster_count_range = 1 << 12;
constexpr int resource_amount_range = 1 << 19;

/// "200 Attack, which the game reads as -56", for the first such skill; else empty.
std::string wrapped_skill(const PrimarySkills& skills) {
  for (std::int32_t index = 0;
       const std::uint8_t value : {skills.attack, skills.defense, skills.power, skills.knowledge}) {
    if (value > 127)
      return fmt::format("{} {}, which the game reads as {}", value, name_of(PrimarySkill{index}), value - 256);
    ++index;
  }
  return {};
}

constexpr auto has_too_many = [](const Monster& monster) { return monster.count >= monster_count_range; };
constexpr auto has_too_much = [](const ResourcePile& pile) { return pile.amount >= resource_amount_range; };

void check_amounts(const MapView& map, Report& report, const Object& object) {
  if (const auto* monster = object.body.get<Monster>()) {
    report
        .at(object, "{} has {} creatures, which the game reads as {}", map.name(object),
            with_separators(monster->count), with_separators(monster->count % monster_count_range))
        .oddity("monsters");
  } else if (const auto* pile = object.body.get<ResourcePile>()) {
    report
        .at(object, "{} has the amount {}, which the game reads as {}", map.name(object), with_separators(pile->amount),
            with_separators(pile->amount % resource_amount_range))
        .oddity("resources");
  } else if (const Contents* contents = contents_of(object)) {
    if (const std::string skill = wrapped_skill(contents->primary_skills); !skill.empty())
      report.at(object, "{} gives {}", map.name(object), skill).severity(Severity::note);
    if (const std::size_t count = contents->secondary_skills.size(); count > 8)
      report.at(object, "{} teaches {} secondary skills, but only the first eight are given", map.name(object), count)
          .severity(Severity::note);
  }
}

}  // namespace

extern const Rule quantity_wraps{
    .id = "quantity-wraps",
    .severity = Severity::warning,
    .targets = {Engine::sod, Engine::hota, Engine::wog, Engine::hd},
    .summary = "A number is too large for the game.",
    .explanation =
        "The original game counts a monster only up to 4,095 and a resource up to 524,287, and then starts again at 0. "
        "Two other cases are notes: a primary skill of 128 or more is negative, and a box or an event gives only its "
        "first eight secondary skills.",
    .advice = "Lower the number.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& object : objects_with<PandorasBox, MapEvent>(map, has_too_many, has_too_much))
        check_amounts(map, report, object);
      for (const HeroRecord& hero : map.derived<HeroRecords>().all) {
        const std::string skill = hero.primary_skills ? wrapped_skill(*hero.primary_skills) : "";
        if (!skill.empty()) hero.report(map, report, "has " + skill).severity(Severity::note);
      }
    }};

}  // namespace h3m::lint::rules
