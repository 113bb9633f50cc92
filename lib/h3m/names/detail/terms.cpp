#include "h3m/names/detail/tables.hpp"

namespace h3m::detail {
namespace {

// clang-format off
constexpr NamedId format_terms[] = {{14, "RoE"}, {21, "AB"}, {28, "SoD"}, {29, "Chronicles"}, {30, "HotA 0x1E"},
    {31, "HotA 0x1F"}, {32, "HotA"}, {51, "WoG"}};
constexpr NamedId player_terms[] = {{-1, "none"}, {0, "Red"}, {1, "Blue"}, {2, "Tan"}, {3, "Green"}, {4, "Orange"},
    {5, "Purple"}, {6, "Teal"}, {7, "Pink"}};
constexpr NamedId creature_terms[] = {{-1, "none"}};
constexpr NamedId artifact_terms[] = {{-1, "none"}};
constexpr NamedId slot_terms[] = {{0, "head"}, {1, "shoulders"}, {2, "neck"}, {3, "right hand"}, {4, "left hand"},
    {5, "torso"}, {6, "right ring"}, {7, "left ring"}, {8, "feet"}, {9, "misc 1"}, {10, "misc 2"}, {11, "misc 3"},
    {12, "misc 4"}, {13, "ballista"}, {14, "ammo cart"}, {15, "first aid tent"}, {16, "catapult"}, {17, "spell book"},
    {18, "misc 5"}};
constexpr NamedId hero_terms[] = {{-1, "none"}, {65533, "strongest hero"}, {65534, "generated hero"}};
constexpr NamedId hero_class_terms[] = {{0, "Knight"}, {1, "Cleric"}, {2, "Ranger"}, {3, "Druid"}, {4, "Alchemist"},
    {5, "Wizard"}, {6, "Demoniac"}, {7, "Heretic"}, {8, "Death Knight"}, {9, "Necromancer"}, {10, "Overlord"},
    {11, "Warlock"}, {12, "Barbarian"}, {13, "Battle Mage"}, {14, "Beastmaster"}, {15, "Witch"},
    {16, "Planeswalker", editions::ab}, {17, "Elementalist", editions::ab}, {18, "Captain", editions::hota(0)},
    {19, "Navigator", editions::hota(0)}, {20, "Mercenary", editions::hota(5)}, {21, "Artificer", editions::hota(5)},
    {22, "Chieftain", editions::hota(9)}, {23, "Elder", editions::hota(9)}};
constexpr NamedId portrait_terms[] = {{-1, "usual"}};
constexpr NamedId spell_terms[] = {{-1, "none"}, {254, "usual"}};
constexpr NamedId skill_terms[] = {{-1, "none"}, {0, "Pathfinding"}, {1, "Archery"}, {2, "Logistics"}, {3, "Scouting"},
    {4, "Diplomacy"}, {5, "Navigation"}, {6, "Leadership"}, {7, "Wisdom"}, {8, "Mysticism"}, {9, "Luck"},
    {10, "Ballistics"}, {11, "Eagle Eye"}, {12, "Necromancy"}, {13, "Estates"}, {14, "Fire Magic"}, {15, "Air Magic"},
    {16, "Water Magic"}, {17, "Earth Magic"}, {18, "Scholar"}, {19, "Tactics"}, {20, "Artillery"}, {21, "Learning"},
    {22, "Offense"}, {23, "Armorer"}, {24, "Intelligence"}, {25, "Sorcery"}, {26, "Resistance"}, {27, "First Aid"},
    {28, "Interference", editions::hota(3)}, {29, "Runes", editions::hota(9)}};
constexpr NamedId mastery_terms[] = {{0, "none"}, {1, "Basic"}, {2, "Advanced"}, {3, "Expert"}};
constexpr NamedId primary_skill_terms[] = {{0, "Attack"}, {1, "Defense"}, {2, "Spell Power"}, {3, "Knowledge"}};
constexpr NamedId faction_terms[] = {{-1, "none"}, {0, "Castle"}, {1, "Rampart"}, {2, "Tower"}, {3, "Inferno"},
    {4, "Necropolis"}, {5, "Dungeon"}, {6, "Stronghold"}, {7, "Fortress"}, {8, "Conflux", editions::ab},
    {9, "Cove", editions::hota(0)}, {10, "Factory", editions::hota(5)}, {11, "Bulwark", editions::hota(9)}};
constexpr NamedId building_terms[] = {{0, "Town Hall"}, {1, "City Hall"}, {2, "Capitol"}, {3, "Fort"}, {4, "Citadel"},
    {5, "Castle"}, {6, "Tavern"}, {7, "Blacksmith"}, {8, "Marketplace"}, {9, "Resource Silo"},
    {10, "Artifact Merchants"}, {11, "Mage Guild 1"}, {12, "Mage Guild 2"}, {13, "Mage Guild 3"}, {14, "Mage Guild 4"},
    {15, "Mage Guild 5"}, {16, "Shipyard"}, {17, "Grail building"}, {18, "Special building 1"},
    {19, "Special building 2"}, {20, "Special building 3"}, {21, "Special building 4"}, {22, "Dwelling 1"},
    {23, "Upgraded dwelling 1"}, {24, "Horde building 1"}, {25, "Dwelling 2"}, {26, "Upgraded dwelling 2"},
    {27, "Horde building 2"}, {28, "Dwelling 3"}, {29, "Upgraded dwelling 3"}, {30, "Horde building 3"},
    {31, "Dwelling 4"}, {32, "Upgraded dwelling 4"}, {33, "Horde building 4"}, {34, "Dwelling 5"},
    {35, "Upgraded dwelling 5"}, {36, "Horde building 5"}, {37, "Dwelling 6"}, {38, "Upgraded dwelling 6"},
    {39, "Dwelling 7"}, {40, "Upgraded dwelling 7"}};
constexpr NamedId special_building_terms[] = {{0, "Lighthouse"}, {1, "Brotherhood of the Sword"}, {2, "Stables"},
    {4, "Mystic Pond"}, {5, "Fountain of Fortune"}, {6, "Treasury"}, {8, "Library"}, {9, "Wall of Knowledge"},
    {10, "Lookout Tower"}, {12, "Brimstone Stormclouds"}, {13, "Castle Gate"}, {14, "Order of Fire"},
    {16, "Cover of Darkness"}, {17, "Necromancy Amplifier"}, {18, "Skeleton Transformer"}, {20, "Mana Vortex"},
    {21, "Portal of Summoning"}, {22, "Battle Scholar Academy"}, {24, "Escape Tunnel"}, {25, "Freelancer's Guild"},
    {26, "Ballista Yard"}, {27, "Hall of Valhalla"}, {28, "Cage of Warlords"}, {29, "Glyphs of Fear"},
    {30, "Blood Obelisk"}, {32, "Magic University", editions::ab}, {33, "Horde building 7", editions::hota(0)},
    {36, "Thieves' Guild", editions::hota(0)}, {37, "Grotto", editions::hota(0)},
    {38, "Gunpowder Warehouse", editions::hota(0)}, {40, "Bank", editions::hota(5)}, {41, "Gantry", editions::hota(5)},
    {42, "Upgraded Gantry", editions::hota(5)}, {43, "Mana Generator", editions::hota(5)},
    {44, "Fair", editions::hota(9)}, {45, "Sieidi of the Runes", editions::hota(9)},
    {46, "Altar of the Runes", editions::hota(9)}};
constexpr NamedId resource_terms[] = {{-1, "none"}, {0, "Wood"}, {1, "Mercury"}, {2, "Ore"}, {3, "Sulfur"},
    {4, "Crystal"}, {5, "Gems"}, {6, "Gold"}, {7, "Mithril", editions::wog}, {253, "Wood and Ore"},
    {254, "rare resources"}};
constexpr NamedId difficulty_terms[] = {{0, "Easy"}, {1, "Normal"}, {2, "Hard"}, {3, "Expert"}, {4, "Impossible"}};
constexpr NamedId key_terms[] = {{0, "light blue"}, {1, "green"}, {2, "red"}, {3, "dark blue"}, {4, "brown"},
    {5, "purple"}, {6, "white"}, {7, "black"}};
constexpr NamedId terrain_terms[] = {{0, "Dirt"}, {1, "Sand"}, {2, "Grass"}, {3, "Snow"}, {4, "Swamp"}, {5, "Rough"},
    {6, "Subterranean"}, {7, "Lava"}, {8, "Water"}, {9, "Rock"}, {10, "Highlands", editions::hota(1)},
    {11, "Wasteland", editions::hota(2)}};
constexpr NamedId river_terms[] = {{0, "none"}, {1, "Clear"}, {2, "Icy"}, {3, "Muddy"}, {4, "Lava"}};
constexpr NamedId road_terms[] = {{0, "none"}, {1, "Dirt"}, {2, "Gravel"}, {3, "Cobblestone"}};
constexpr NamedId ai_behaviour_terms[] = {{0, "random"}, {1, "warrior"}, {2, "builder"}, {3, "explorer"}};
constexpr NamedId victory_type_terms[] = {{-1, "standard"}, {0, "acquire artifact"}, {1, "accumulate creatures"},
    {2, "accumulate resource"}, {3, "upgrade town"}, {4, "build Grail"}, {5, "defeat hero"}, {6, "capture town"},
    {7, "defeat monster"}, {8, "flag dwellings"}, {9, "flag mines"}, {10, "transport artifact"},
    {11, "defeat all monsters"}, {12, "survive"}};
constexpr NamedId loss_type_terms[] = {{-1, "standard"}, {0, "lose town"}, {1, "lose hero"}, {2, "time limit"}};
constexpr NamedId hall_level_terms[] = {{0, "town hall"}, {1, "city hall"}, {2, "capitol"}};
constexpr NamedId fort_level_terms[] = {{0, "fort"}, {1, "citadel"}, {2, "castle"}};
constexpr NamedId formation_terms[] = {{0, "spread"}, {1, "grouped"}};
constexpr NamedId gender_terms[] = {{-1, "usual"}, {0, "male"}, {1, "female"}};
constexpr NamedId disposition_terms[] = {{0, "compliant"}, {1, "friendly"}, {2, "aggressive"}, {3, "hostile"},
    {4, "savage"}, {5, "exact"}};
constexpr NamedId stack_upgrade_terms[] = {{-1, "random"}, {0, "never"}, {1, "always"}};
constexpr NamedId alignment_terms[] = {{-1, "owner or random"}, {0, "as Red"}, {1, "as Blue"}, {2, "as Tan"},
    {3, "as Green"}, {4, "as Orange"}, {5, "as Purple"}, {6, "as Teal"}, {7, "as Pink"}, {8, "not Red"},
    {9, "not Blue"}, {10, "not Tan"}, {11, "not Green"}, {12, "not Orange"}, {13, "not Purple"}, {14, "not Teal"},
    {15, "not Pink"}};
constexpr NamedId building_state_terms[] = {{0, "usual"}, {1, "built"}, {2, "forbidden"}};
constexpr NamedId quest_type_terms[] = {{0, "none"}, {1, "level"}, {2, "primary skills"}, {3, "defeat hero"},
    {4, "defeat monster"}, {5, "artifacts"}, {6, "creatures"}, {7, "resources"}, {8, "be hero"}, {9, "be player"},
    {10, "extended"}};
constexpr NamedId extended_quest_terms[] = {{0, "hero class"}, {1, "date"}, {2, "difficulty"}, {3, "script"}};
constexpr NamedId reward_type_terms[] = {{0, "none"}, {1, "experience"}, {2, "spell points"}, {3, "morale"},
    {4, "luck"}, {5, "resource"}, {6, "primary skill"}, {7, "secondary skill"}, {8, "artifact"}, {9, "spell"},
    {10, "creatures"}};
constexpr NamedId lesson_terms[] = {{-1, "random"}, {0, "primary skill"}, {1, "secondary skill"}, {2, "spell"}};
constexpr NamedId points_change_terms[] = {{0, "give"}, {1, "take"}, {2, "set to zero"}, {3, "set"}, {4, "refill"}};
constexpr NamedId pickup_mode_terms[] = {{0, "none"}, {1, "random"}, {2, "chosen"}};
constexpr NamedId pickup_condition_terms[] = {{0, "fight"}, {1, "wisdom"}, {2, "leadership"}, {3, "gold"},
    {4, "gold and 3 resources"}, {5, "gold and 5 resources"}, {6, "free"}};
constexpr NamedId editor_group_terms[] = {{0, "terrain"}, {1, "town"}, {2, "monster"}, {3, "hero"}, {4, "artifact"},
    {5, "treasure"}};
constexpr NamedId script_kind_terms[] = {{0, "hero"}, {1, "player"}, {2, "town"}, {3, "quest"}};
constexpr NamedId script_player_terms[] = {{-2, "anybody"}, {-1, "current"}, {0, "Red"}, {1, "Blue"}, {2, "Tan"},
    {3, "Green"}, {4, "Orange"}, {5, "Purple"}, {6, "Teal"}, {7, "Pink"}};
constexpr NamedId action_type_terms[] = {{1, "choose"}, {2, "set variable by condition"}, {3, "change variable"},
    {4, "resources"}, {5, "finish"}, {6, "reward message"}, {7, "quest"}, {8, "creatures"}, {9, "artifact"},
    {10, "erect building"}, {11, "quest hint"}, {12, "question"}, {13, "if else"}, {14, "add recruits"}, {15, "spell"},
    {16, "experience"}, {17, "spell points"}, {18, "movement points"}, {19, "primary skill"}, {20, "secondary skill"},
    {21, "luck"}, {22, "morale"}, {23, "battle"}, {24, "run script"}, {25, "war machine"}, {26, "spell book"},
    {27, "disable event"}, {28, "loop"}, {29, "message"}};
constexpr NamedId test_type_terms[] = {{0, "constant"}, {1, "all"}, {2, "any"}, {3, "less"}, {4, "greater"},
    {5, "equal"}, {6, "negation"}, {7, "has artifact"}, {8, "at least"}, {9, "at most"}, {10, "unequal"},
    {11, "current player is"}, {12, "hero belongs to"}, {13, "hero class is"}, {14, "monster defeated by"},
    {15, "hero defeated by"}, {16, "has skill"}, {17, "player lost"}, {18, "player holds town"},
    {19, "player is human"}, {20, "player began with"}, {21, "town is neutral"}, {22, "hero is"}};
constexpr NamedId expression_type_terms[] = {{0, "constant"}, {1, "variable"}, {2, "negation"}, {3, "sum"},
    {4, "difference"}, {5, "resource stock"}, {6, "product"}, {7, "quotient"}, {8, "remainder"}, {9, "creature count"},
    {10, "game difficulty"}, {11, "named difficulty"}, {12, "current day"}, {13, "hero experience"}, {14, "hero level"},
    {15, "primary skill"}, {16, "random"}, {17, "artifact count"}};
constexpr NamedId transfer_terms[] = {{0, "give"}, {1, "take"}, {2, "set"}};
constexpr NamedId variable_change_terms[] = {{0, "add"}, {1, "subtract"}, {2, "set"}};
constexpr NamedId question_style_terms[] = {{0, "yes no"}, {1, "pick one"}, {2, "pick one or cancel"},
    {3, "yes no with pictures"}};
constexpr NamedId campaign_format_terms[] = {{4, "RoE"}, {5, "AB"}, {6, "SoD"}, {7, "Chronicles"}, {10, "HotA"}};
constexpr NamedId start_option_terms[] = {{0, "none"}, {1, "bonus"}, {2, "crossover"}, {3, "hero"}};
constexpr NamedId bonus_type_terms[] = {{0, "spell"}, {1, "creatures"}, {2, "building"}, {3, "artifact"},
    {4, "spell scroll"}, {5, "primary skills"}, {6, "secondary skill"}, {7, "resource"}};
constexpr NamedId hero_trait_terms[] = {{0, "experience"}, {1, "primary skills"}, {2, "secondary skills"},
    {3, "spells"}, {4, "artifacts"}};
// clang-format on

}  // namespace

Terms terms_of(Vocabulary vocabulary) {
  switch (vocabulary) {
    case Vocabulary::format: return {"format", format_terms};
    case Vocabulary::object_class: return {"object class", {}};
    case Vocabulary::player: return {"player", player_terms};
    case Vocabulary::creature: return {"creature", creature_terms};
    case Vocabulary::artifact: return {"artifact", artifact_terms};
    case Vocabulary::slot: return {"slot", slot_terms};
    case Vocabulary::hero: return {"hero", hero_terms};
    case Vocabulary::hero_class: return {"hero class", hero_class_terms};
    case Vocabulary::portrait: return {"portrait", portrait_terms};
    case Vocabulary::spell: return {"spell", spell_terms};
    case Vocabulary::skill: return {"secondary skill", skill_terms};
    case Vocabulary::mastery: return {"mastery", mastery_terms};
    case Vocabulary::primary_skill: return {"primary skill", primary_skill_terms};
    case Vocabulary::faction: return {"faction", faction_terms};
    case Vocabulary::building: return {"building", building_terms};
    case Vocabulary::special_building: return {"special building", special_building_terms};
    case Vocabulary::resource: return {"resource", resource_terms};
    case Vocabulary::difficulty: return {"difficulty", difficulty_terms};
    case Vocabulary::key: return {"key", key_terms};
    case Vocabulary::terrain: return {"terrain", terrain_terms};
    case Vocabulary::river: return {"river", river_terms};
    case Vocabulary::road: return {"road", road_terms};
    case Vocabulary::ai_behaviour: return {"AI behaviour", ai_behaviour_terms};
    case Vocabulary::victory_type: return {"victory type", victory_type_terms};
    case Vocabulary::loss_type: return {"loss type", loss_type_terms};
    case Vocabulary::hall_level: return {"hall level", hall_level_terms};
    case Vocabulary::fort_level: return {"fort level", fort_level_terms};
    case Vocabulary::formation: return {"formation", formation_terms};
    case Vocabulary::gender: return {"gender", gender_terms};
    case Vocabulary::disposition: return {"disposition", disposition_terms};
    case Vocabulary::stack_upgrade: return {"stack upgrade", stack_upgrade_terms};
    case Vocabulary::alignment: return {"alignment", alignment_terms};
    case Vocabulary::building_state: return {"building state", building_state_terms};
    case Vocabulary::quest_type: return {"quest type", quest_type_terms};
    case Vocabulary::extended_quest: return {"extended quest", extended_quest_terms};
    case Vocabulary::reward_type: return {"reward type", reward_type_terms};
    case Vocabulary::lesson: return {"lesson", lesson_terms};
    case Vocabulary::points_change: return {"points change", points_change_terms};
    case Vocabulary::pickup_mode: return {"pickup mode", pickup_mode_terms};
    case Vocabulary::pickup_condition: return {"pickup condition", pickup_condition_terms};
    case Vocabulary::editor_group: return {"editor group", editor_group_terms};
    case Vocabulary::script_kind: return {"script kind", script_kind_terms};
    case Vocabulary::script_player: return {"script player", script_player_terms};
    case Vocabulary::action_type: return {"action type", action_type_terms};
    case Vocabulary::test_type: return {"test type", test_type_terms};
    case Vocabulary::expression_type: return {"expression type", expression_type_terms};
    case Vocabulary::transfer: return {"transfer", transfer_terms};
    case Vocabulary::variable_change: return {"variable change", variable_change_terms};
    case Vocabulary::question_style: return {"question style", question_style_terms};
    case Vocabulary::campaign_format: return {"campaign format", campaign_format_terms};
    case Vocabulary::start_option: return {"start option", start_option_terms};
    case Vocabulary::bonus_type: return {"bonus type", bonus_type_terms};
    case Vocabulary::hero_trait: return {"hero trait", hero_trait_terms};
  }
  return {};
}

}  // namespace h3m::detail
