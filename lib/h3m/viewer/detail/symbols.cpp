#include "h3m/viewer/detail/symbols.hpp"

#include <utility>

namespace h3m::viewer {

std::string_view symbol_of(const ObjectTemplate& kind) {
  using enum ObjectClass;
  const ObjectClass type = kind.object_class;
  if (is_scenery(type)) return "scenery";
  if (is_town(type)) return "town";
  if (is_hero(type) || type == hero_placeholder) return "hero";
  if (is_monster(type)) return "monster";
  if (is_artifact(type)) return "artifact";
  if (is_dwelling(type)) return "dwelling";
  if (is_mine(type)) return "mine";
  if (is_garrison(type)) return "garrison";
  switch (type) {
    case spell_scroll:
    case grail: return "artifact";
    case resource:
    case random_resource:
    case campfire:
    case flotsam:
    case hota_pickup: return "resource";
    case treasure_chest:
    case sea_chest:
    case pandoras_box:
    case shipwreck_survivor: return "treasure";
    case creature_bank:
    case crypt:
    case derelict_ship:
    case dragon_utopia:
    case pyramid:
    case shipwreck: return "bank";
    case monolith_entrance:
    case monolith_exit:
    case two_way_monolith:
    case subterranean_gate:
    case whirlpool: return "portal";
    case border_gate: return kind.subclass == subclasses::grave ? "building" : "barrier";
    case border_guard:
    case quest_guard: return "barrier";
    case keymasters_tent: return "tent";
    case seers_hut: return "seer";
    case prison: return "prison";
    case event: return "event";
    case sign:
    case ocean_bottle: return "sign";
    case boat:
    case shipyard: return "boat";
    default: return "building";
  }
}

std::optional<Key> key_colour_of(const ObjectTemplate& kind) {
  using enum ObjectClass;
  const ObjectClass type = kind.object_class;
  const Key key{kind.subclass};
  const bool has_colour = type == keymasters_tent || type == border_guard || type == border_gate;
  return has_colour && key >= Key::light_blue && key <= Key::black ? std::optional(key) : std::nullopt;
}

std::string_view pattern_of(std::string_view name) {
  constexpr std::pair<std::string_view, std::string_view> patterns[] = {
      {"Tree", "trees"},     {"Palm", "trees"},  {"Pine", "trees"},    {"Spruce", "trees"}, {"Vegetation", "trees"},
      {"Mountain", "peaks"}, {"Hills", "peaks"}, {"Volcano", "peaks"}, {"Lake", "waves"}};
  for (const auto& [word, pattern] : patterns) {
    if (name.find(word) != std::string_view::npos) return pattern;
  }
  return "plain";
}

}  // namespace h3m::viewer
