#include <map>

#include "h3m/detail/scanning.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

/// An archive has names in the map's code page, and a folder has them in Unicode.
bool is_installed(const Text& sprite, const MapView& map, const GameSprites& sprites) {
  const Text name(before_nul(sprite));
  return sprites.contains(name) || sprites.contains(map.text(name));
}

/// The objects that lack their sprite, by its name in lower case. An empty name is a fault of the template.
std::map<std::string, std::vector<const Object*>> objects_without_sprite(const MapView& map,
                                                                         const GameSprites& sprites) {
  std::vector<bool> lacks;
  lacks.reserve(map.map().templates.size());
  for (const ObjectTemplate& kind : map.map().templates) {
    lacks.push_back(!kind.sprite.empty() && !is_installed(kind.sprite, map, sprites));
  }
  std::map<std::string, std::vector<const Object*>> users;
  for (const Object& object : map.map().objects) {
    if (lacks[object.template_index]) users[ascii_lower(map.template_of(object).sprite)].push_back(&object);
  }
  return users;
}

}  // namespace

extern const Rule sprite_missing{
    .id = "sprite-missing",
    .severity = Severity::error,
    .summary = "An object uses a sprite that is not in the game given with --game.",
    .explanation =
        "A map with objects of a mod fails where that mod is not installed. Each sprite is reported once. If an "
        "archive of the game cannot be read, findings are warnings and HotA maps are not checked. Reading the "
        "scrambled archives of HotA 1.8 is unconfirmed.",
    .advice = "Publish the DEF file with the map, say which mod the map needs, or replace the objects.",
    .check = [](const MapView& map, Report& report) {
      const GameSprites* sprites = report.context().sprites;
      const bool unsure = sprites != nullptr && !sprites->unreadable().empty();
      // A newer HotA may scramble its archives in a new way.
      if (sprites == nullptr || (unsure && map.edition().since_hota())) {
        report.not_checked();
        return;
      }
      for (const auto& [key, objects] : objects_without_sprite(map, *sprites)) {
        const Object& first = *objects.front();
        report.at(first, "{} needs the sprite \"{}\", which is not installed", map.name(first),
                  map.text(map.template_of(first).sprite));
        if (objects.size() > 1) report.detail("{} use it", counted(std::ssize(objects), "object"));
        if (unsure) report.severity(Severity::warning).detail("it may be in an archive that could not be read");
      }
    }};

}  // namespace h3m::lint::rules
