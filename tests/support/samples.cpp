#include "support/samples.hpp"

#include <array>
#include <string_view>
#include <tuple>

#include "h3m/edit/blank_map.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

// T and A are trees, | a shallow river, = a road, + a ford, ~ deep water and : sand.
// clang-format off
constexpr std::array<std::string_view, 36> valley_plan{
    "AAAAAAAAAAA~~AAAAAAAAAA~~AAAAAAAAAAA",
    "AAAA....AAA~~AA......AA~~AAA....AAAA",
    "AA........A~~A........A~~A........AA",
    "A.........A~~A........A~~A.........A",
    "A.........A~~A........A~~A.........A",
    "..........A~~A........A~~A..........",
    ".........AA~~A........A~~AA.........",
    "TT.......TT~~T........T~~TT.......TT",
    "TTT......TT~~TA......AT~~TT......TTT",
    "TT........T~~TTT...TTTT~~T........TT",
    "T.........T~~TTT...TTTT~~T.........T",
    "..........T~~T.......TT~~T..........",
    "..........T~~..........~~T..........",
    "..........T~~..........~~T..........",
    "..........T~~..........~~T..........",
    ".........TT~~..........~~TT.........",
    ".........TT|T..........T|TT.........",
    "....=======+============+=======....",
    ".........TT|T..........T|TT.........",
    "T........TT~~..........~~TT........T",
    "TT........T~~..........~~T........TT",
    "TTT.......T~~..........~~T.......TTT",
    "TT........T~~..........~~T........TT",
    "..........T~~..........~~T..........",
    "..........T~~T........T~~T..........",
    ".........TT~~T........T~~TT.........",
    "........TTT~~..........~~TTT........",
    "T.......TTT~~..........~~TTT.......T",
    "TT.......TT~~..........~~TT.......TT",
    "TTT.....TTT~~::::::::::~~TTT.....TTT",
    "::::::::::::::::::::::::::::::::::::",
    "::::::::::::::::::::::::::::::::::::",
    "~~~~~~~~::::~~~~~~~~~~~~::::~~~~~~~~",
    "~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~",
    "~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~",
    "~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~",
};
// clang-format on

/// Picks the border frames of grass and water, as the editor does, from the neighbours of another terrain.
void draw_borders(Map& map) {
  for (std::size_t index = 0; index < map.tiles.size(); ++index) {
    const Position at = map.tile_position(index);
    Tile& tile = map.tiles[index];
    if (tile.terrain == Terrain::sand) continue;
    const auto differs = [&](int dx, int dy) {
      const Position other{at.x + dx, at.y + dy};
      return map.contains(other) && map.tile(other).terrain != tile.terrain;
    };
    const int first = tile.terrain == Terrain::water ? 0 : 20;
    const auto use = [&](int frame, bool left_right, bool up_down) {
      tile.terrain_frame = static_cast<std::uint8_t>(first + frame);
      tile.flags =
          static_cast<std::uint8_t>((tile.flags & ~Tile::terrain_mirrors) | (left_right ? 1 : 0) | (up_down ? 2 : 0));
    };
    for (const int dx : {-1, 1}) {
      for (const int dy : {-1, 1}) {
        if (differs(dx, dy)) use(12, dx < 0, dy < 0);
      }
    }
    const bool beside = differs(-1, 0) || differs(1, 0);
    const bool above_or_below = differs(0, -1) || differs(0, 1);
    if (beside || above_or_below) use(beside && above_or_below ? 0 : beside ? 4 : 8, differs(1, 0), differs(0, 1));
  }
}

Piece sample_tree(char letter, int variant) {
  const bool pine = letter == 'A';
  return piece(pine ? ObjectClass::pine_trees : ObjectClass::oak_trees)
      .shaped({"#"})
      .drawn_as(std::string(pine ? "avlpntr" : "avlsptr") + std::to_string(variant) + ".def");
}

void lay_out_valley(MapBuilder& builder) {
  for (Position at; at.y < 36; ++at.y) {
    for (at.x = 0; at.x < 36; ++at.x) {
      const char letter = valley_plan.at(at.y).at(at.x);
      if (letter == 'T' || letter == 'A') builder.with(sample_tree(letter, (at.x * 7 + at.y * 3) % 2), at);
      if (letter == '~' || letter == ':') builder.with_terrain(letter == '~' ? Terrain::water : Terrain::sand, at, at);
      builder.edit([&](Map& map) {
        Tile& tile = map.tile(at);
        if (letter == '|' || letter == '+')
          std::tie(tile.river, tile.river_frame) = std::pair{River::clear, std::uint8_t{9}};
        if (letter == '=' || letter == '+')
          std::tie(tile.road, tile.road_frame) = std::pair{Road::dirt, std::uint8_t{12}};
      });
    }
  }
  builder.edit(draw_borders);
}

Piece named_town(Player owner, Faction faction, std::string_view sprite, std::string_view name) {
  return town(owner, faction).drawn_as(sprite).set<Town>([&](Town& body) { body.name = Text(name); });
}

/// Both players get the same, mirrored.
void furnish_homeland(MapBuilder& builder, bool east) {
  const auto at = [&](int x, int y) { return Position{east ? 35 - x : x, y}; };
  builder.with(mine(Resource::wood).shaped({"..##", "##E#"}).drawn_as("avmsawg0.def"), at(5, 5))
      .with(mine(Resource::ore).shaped({"###", "#E#"}).drawn_as("avmore0.def"), at(4, 24))
      .with(piece(ObjectClass::treasure_chest).drawn_as("avtchst0.def"), at(2, 3))
      .with(piece(ObjectClass::campfire).drawn_as("adcfra.def"), at(7, 21))
      .with(piece(ObjectClass::resource, static_cast<int>(Resource::wood)).drawn_as("avtwood0.def"), at(7, 7))
      .with(piece(ObjectClass::resource, static_cast<int>(Resource::ore)).drawn_as("avtore0.def"), at(6, 26))
      .with(piece(ObjectClass::learning_stone).drawn_as("avsgzbo0.def"), at(7, 11))
      .with(monster(CreatureId{4}, 12).drawn_as("avwgrif.def"), at(11, 17))
      .with(monster(CreatureId{90}, 15).drawn_as("avwogre0.def"), at(10, 30));
}

struct Variation {
  Position tent{14, 26};
  Position gold_mine{20, 21};
  std::uint16_t hydras = 4;
  bool monolith_partner = true;
};

MapBuilder valley(const Variation& variation) {
  MapBuilder builder;
  builder.edit([](Map& map) {  // The two templates with which the editor begins every map.
    map.templates = {piece(ObjectClass::random_monster).drawn_as("avwmrnd0.def").kind,
                     piece(ObjectClass::hole).shaped({"."}).drawn_as("avlholg0.def").kind};
  });
  lay_out_valley(builder);
  builder.with_player(Player::red, {4, 16}, Faction::castle).with_player(Player::blue, {31, 16}, Faction::rampart);
  builder.edit([](Map& map) {
    map.templates[map.templates.size() - 2].sprite = "avccasx0.def";
    map.templates.back().sprite = "avcramx0.def";
  });
  furnish_homeland(builder, false);
  furnish_homeland(builder, true);
  const Piece monolith = piece(ObjectClass::two_way_monolith).drawn_as("avxmn2g0.def");
  builder.with(hero(Player::red, orrin).drawn_as("ah00_e.def"), {6, 18})
      .with(hero(Player::blue, HeroId{16}).drawn_as("ah02_e.def"), {29, 18})
      .with(named_town(Player::none, Faction::tower, "avctowx0.def", "Highford"), {17, 4})
      .with(border_gate(Key::green).shaped({"#E#"}).drawn_as("avxbgt10.def"), {17, 9})
      .with(tent(Key::green).shaped({"#E"}).drawn_as("avxkey10.def"), variation.tent)
      .with(monster(hydra, variation.hydras).drawn_as("avwhydr.def"), {17, 10})
      .with(mine(Resource::gold).shaped({"#E#"}).drawn_as("avmgogr0.def"), variation.gold_mine)
      .with(sign("Highford lies north. The keymaster camps by the sea.").drawn_as("avxsndg0.def"), {16, 15})
      .with(artifact(spyglass).drawn_as("ava0053.def"), {17, 31})
      .with(seers_hut(quest_for(spyglass), reward_of(ArtifactId{98})).shaped({"E."}).drawn_as("avxseer0.def"), {21, 13})
      .with(monolith, {1, 30});
  if (variation.monolith_partner) builder.with(monolith, {34, 30});
  return builder.edit([](Map& map) {
    map.header.name = "Two Rivers";
    map.header.description =
        "Two rivers part the realms. Whoever takes Highford, in the hills between them, rules both.";
    map.header.victory = {.type = VictoryType::capture_town, .for_computers = true, .target = {17, 4}};
    map.header.banned_spells = {SpellId::fly, SpellId::water_walk, SpellId::dimension_door};
    map.header.banned_artifacts = {ArtifactId::angel_wings, ArtifactId::tome_of_air, ArtifactId::tome_of_water,
                                   ArtifactId::boots_of_levitation, ArtifactId::spellbinders_hat};
    map.header.rumors = {{"Seer", "The seer by the ford has lost a spyglass on the beach."}};
    map.events = {
        {.name = "Opening", .message = "The old lord of Highford is dead. Ride out before your neighbour does."}};
  });
}

}  // namespace

Map two_rivers() { return valley({}); }

Map two_rivers_revised() {
  return valley({.gold_mine = {20, 23}, .hydras = 6})
      .with(piece(ObjectClass::magic_well).drawn_as("avxwelg0.def"), {14, 13})
      .with_terrain(Terrain::sand, {15, 27}, {20, 28})
      .edit(draw_borders)
      .edit([](Map& map) {
        map.header.banned_spells.insert(SpellId::town_portal);
        map.events.front().message = "The old lord of Highford is dead. Ride out before your rival does.";
      });
}

Map two_rivers_broken() {
  return valley({.tent = {20, 6}, .monolith_partner = false}).with(prison(orrin).drawn_as("avxprsn0.def"), {14, 21});
}

Campaign river_saga() {
  std::vector<Map> maps{two_rivers(), two_rivers_revised()};
  maps.back().header.name = "Return to Highford";
  Campaign campaign = campaign_of(std::move(maps));
  campaign.header.name = "River Saga";
  campaign.header.description = "Highford is won, lost and won again.";
  campaign.header.scenarios[0].description = "Take the town in the hills.";
  campaign.header.scenarios[1].description = "Take it back.";
  return campaign;
}

}  // namespace h3m::test
