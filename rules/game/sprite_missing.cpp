#include <map>

#include "h3m/lint/rule.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

/// An archive has names in the map's code page, and a folder has them in Unicode.
bool is_installed(const Text& sprite, const MapView& map, const GameSprites& sprites) {
  return sprites.contains(sprite) || sprites.contains(map.text(sprite));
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
    .summary = "An object uses a sprite that the installation given with --game does not have.",
    .explanation =
        "A map stores only the names of its sprites, so one with a mod's objects fails wherever that mod is not "
        "installed. Each sprite is reported once. Without --game the rule does nothing. It also passes over HotA maps "
        "if an archive could not be read, because HotA scrambles the archives that hold its sprites.",
    .advice = "Ship the DEF file with the map, say which mod it needs, or replace the objects.",
    .check = [](const MapView& map, Report& report) {
      const GameSprites* sprites = report.context().sprites;
      if (sprites == nullptr) return;
      const bool unsure = !sprites->unreadable().empty();
      if (unsure && map.edition().since_hota()) return;
      for (const auto& [key, objects] : objects_without_sprite(map, *sprites)) {
        const Object& first = *objects.front();
        report.at(first, "{} needs the sprite \"{}\", which is not installed", map.name(first),
                  map.text(map.template_of(first).sprite));
        if (objects.size() > 1) report.detail("{} use it", counted(std::ssize(objects), "object"));
        if (unsure) report.detail("it may be in an archive that could not be read");
      }
    }};

}  // namespace h3m::lint::rules
