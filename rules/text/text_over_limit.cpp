#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule text_over_limit{
    .id = "text-over-limit",
    .severity = Severity::warning,
    .summary = "A text is longer than the game or its editor can hold.",
    .explanation =
        "The limits are in bytes: 30 for the map's name, 12 for a hero's name, 300 for the description and for a "
        "rumour, and 30 rumours.",
    .advice = "Shorten the text.",
    .check = [](const MapView& map, Report& report) {
      const auto check = [&](std::string_view text, std::size_t limit, const std::string& what) {
        if (text.size() > limit) report.add("{} has {} bytes; the editor keeps only {}", what, text.size(), limit);
      };
      check(map.header().name, 30, "name");
      check(map.header().description, 300, "description");
      for (const Rumor& rumor : map.header().rumors) check(rumor.text, 300, "rumour");
      for (const CustomHero& hero : map.header().custom_heroes) check(hero.name, 12, "custom");
      for (const Object& hero : map.heroes()) check(*hero.body.get<Hero>()->name, 12, "hero");
    }};

}  // namespace h3m::lint::rules
