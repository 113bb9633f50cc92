#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

constexpr std::size_t longest_map_name = 30;
constexpr std::size_t longest_hero_name = 12;
constexpr std::size_t longest_paragraph = 300;
constexpr std::size_t most_rumors = 30;

void check_rumor_lengths(const std::vector<Rumor>& rumors, Report& report) {
  if (rumors.size() > most_rumors)
    report.add("The map has {} rumours; the editor keeps only {}", rumors.size(), most_rumors);
  for (std::size_t index = 0; index < rumors.size(); ++index) {
    const std::size_t size = rumors[index].text.size();
    if (size > longest_paragraph)
      report.add("Rumour {} has {} bytes; the editor keeps only {}", index + 1, size, longest_paragraph);
  }
}

void check_hero_name_lengths(const MapView& map, Report& report) {
  const auto check = [&](const Text& name, const Object* object) {
    if (name.size() <= longest_hero_name) return;
    report.add("The hero's name \"{}\" has {} bytes, and will be cut to {}", map.text(name), name.size(),
               longest_hero_name);
    if (object != nullptr) report.about(*object);
  };
  for (const CustomHero& hero : map.header().custom_heroes) check(hero.name, nullptr);
  for (const Objects group : {map.heroes(), map.of(ObjectClass::prison)}) {
    for (const Object& object : group) {
      if (const auto* hero = object.body.get<Hero>(); hero != nullptr && hero->name) check(*hero->name, &object);
    }
  }
}

}  // namespace

extern const Rule text_over_limit{
    .id = "text-over-limit",
    .severity = Severity::warning,
    .summary = "A text is longer than the game or its editor can hold.",
    .explanation =
        "The limits are in bytes: 30 for the map's name, 12 for a hero's name, and 300 for a rumour, of which there "
        "can be 30. The editor cuts what is longer on opening the map, so the next save loses it. Translations often "
        "grow past these limits. A description over 300 bytes does show in the game and is a note, except in the HD "
        "Edition, which does not accept it.",
    .advice = "Shorten the text.",
    .check = [](const MapView& map, Report& report) {
      const Header& header = map.header();
      if (header.name.size() > longest_map_name) {
        report.add("The map's name has {} bytes; the scenario list shows 22 characters and the editor keeps {}",
                   header.name.size(), longest_map_name);
      }
      if (header.description.size() > longest_paragraph) {
        const bool is_refused = report.target() == Engine::hd;
        report
            .add("The description has {} bytes; {} {}", header.description.size(),
                 is_refused ? "the HD Edition accepts only" : "the editor keeps only", longest_paragraph)
            .severity(is_refused ? Severity::warning : Severity::note);
      }
      check_rumor_lengths(header.rumors, report);
      check_hero_name_lengths(map, report);
    }};

}  // namespace h3m::lint::rules
