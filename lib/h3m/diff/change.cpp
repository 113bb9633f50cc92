#include "h3m/diff/change.hpp"

#include <array>

namespace h3m::diff {

std::string_view word_for(Op op) {
  static constexpr std::array words{"add", "remove", "move", "modify"};
  return words.at(static_cast<std::size_t>(op));
}

std::string_view word_for(Kind kind) {
  static constexpr std::array words{"gameplay", "text", "cosmetic", "storage"};
  return words.at(static_cast<std::size_t>(kind));
}

std::string_view word_for(Topic topic) {
  static constexpr std::array words{"file",   "settings", "players", "heroes",  "events",
                                    "rumors", "scripts",  "objects", "scenery", "terrain"};
  return words.at(static_cast<std::size_t>(topic));
}

std::string_view word_for(Subtopic subtopic) {
  static constexpr std::array words{"file",      "layout", "settings", "conditions", "players",   "towns",    "heroes",
                                    "quests",    "events", "scripts",  "rumors",     "artifacts", "monsters", "mines",
                                    "dwellings", "signs",  "other",    "loot",       "scenery",   "terrain"};
  return words.at(static_cast<std::size_t>(subtopic));
}

Subtopic subtopic_of(ObjectClass type, std::int32_t subclass) {
  if (is_town(type)) return Subtopic::towns;
  if (is_hero(type)) return Subtopic::heroes;
  if (is_artifact(type)) return Subtopic::artifacts;
  if (is_monster(type) || is_garrison(type)) return Subtopic::monsters;
  if (is_mine(type)) return Subtopic::mines;
  if (is_dwelling(type)) return Subtopic::dwellings;
  switch (type) {
    using enum ObjectClass;
    case prison:
    case hero_placeholder: return Subtopic::heroes;
    case seers_hut:
    case quest_guard:
    case border_guard:
    case keymasters_tent: return Subtopic::quests;
    case border_gate: return subclass == subclasses::grave ? Subtopic::loot : Subtopic::quests;
    case event: return Subtopic::events;
    case spell_scroll:
    case grail: return Subtopic::artifacts;
    case sign:
    case ocean_bottle: return Subtopic::signs;
    case pandoras_box:
    case resource:
    case random_resource:
    case campfire:
    case treasure_chest:
    case sea_chest:
    case flotsam:
    case shipwreck_survivor:
    case scholar:
    case corpse:
    case lean_to:
    case wagon:
    case warriors_tomb:
    case hota_pickup: return Subtopic::loot;
    default: return Subtopic::other;
  }
}

Subtopic subtopic_of(const Change& change) {
  using enum Subtopic;
  static constexpr std::array of_topic{file,   settings, players, heroes,  events,
                                       rumors, scripts,  other,   scenery, terrain};
  if (change.subtopic && change.topic != Topic::scenery) return *change.subtopic;
  return of_topic.at(static_cast<std::size_t>(change.topic));
}

}  // namespace h3m::diff
