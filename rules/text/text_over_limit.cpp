#include "detail/hero_records.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/detail/editor_limits.hpp"

namespace h3m::lint::rules {
namespace {

void check_rumor_lengths(const std::vector<Rumor>& rumors, Report& report) {
  if (rumors.size() > editor_limits::rumors)
    report.add("The map has {} rumors; the editor keeps only {}", rumors.size(), editor_limits::rumors).key("rumors");
  for (std::size_t index = 0; index < rumors.size(); ++index) {
    const std::size_t size = rumors[index].text.size();
    if (size > editor_limits::paragraph)
      report.add("Rumor {} has {} bytes; the editor keeps only {}", index + 1, size, editor_limits::paragraph)
          .key(fmt::format("rumor {}", index + 1));
  }
}

void check_hero_name_lengths(const MapView& map, Report& report) {
  const auto check = [&](const Text& name, const Object* object) {
    if (name.size() <= editor_limits::hero_name) return;
    report.add("The hero's name \"{}\" has {} bytes, and will be cut to {}", map.text(name), name.size(),
               editor_limits::hero_name);
    report.about(object).severity(Severity::warning).cause();
    if (object == nullptr) report.key(map.text(name));
  };
  for (const CustomHero& hero : map.header().custom_heroes) check(hero.name, nullptr);
  for (const Object& object : hero_objects(map)) {
    if (const auto* hero = object.body.get<Hero>(); hero != nullptr && hero->name) check(*hero->name, &object);
  }
}

}  // namespace

extern const Rule text_over_limit{
    .id = "text-over-limit",
    .severity = Severity::note,
    .worst = Severity::warning,
    .summary = "A text is longer than the game or its editor can hold.",
    .explanation =
        "The limits are 30 bytes for the map's name, 12 for a hero's name, and 300 for the description and for each of "
        "at most 30 rumors. The editor cuts longer texts when it opens the map. It is a warning for a hero's name, "
        "which the game cuts too, and for a description that the HD Edition refuses.",
    .advice = "Shorten the text.",
    .check = [](const MapView& map, Report& report) {
      const Header& header = map.header();
      if (header.name.size() > editor_limits::map_name) {
        report
            .add("The map's name has {} bytes; the scenario list shows 22 characters and the editor keeps {}",
                 header.name.size(), editor_limits::map_name)
            .key("name");
      }
      if (header.description.size() > editor_limits::paragraph) {
        const bool is_refused = report.target() == Engine::hd;
        report
            .add("The description has {} bytes; {} {}", header.description.size(),
                 is_refused ? "the HD Edition accepts only" : "the editor keeps only", editor_limits::paragraph)
            .key("description")
            .severity(is_refused ? Severity::warning : Severity::note);
      }
      check_rumor_lengths(header.rumors, report);
      check_hero_name_lengths(map, report);
    }};

}  // namespace h3m::lint::rules
