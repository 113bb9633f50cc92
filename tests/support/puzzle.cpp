#include "support/puzzle.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/ways/spells.hpp"

namespace h3m::test {
namespace {

constexpr int puzzle_size = 36;

Legend with_usual_letters(Legend legend) {
  legend.insert({{'#', boulder()},
                 {'%', afloat(boulder())},
                 {'$', piece(ObjectClass::treasure_chest)},
                 {'R', town(Player::red).shaped({"E"})},
                 {'B', town(Player::blue).shaped({"E"})}});
  return legend;
}

void let_the_owners_play(Map& map) {
  for (const Object& object : map.objects) {
    if (owner_of(object) == Player::none) continue;
    PlayerSlot& slot = map.header.player(owner_of(object));
    slot.can_be_human = owner_of(object) == Player::red;
    slot.can_be_computer = true;
    slot.factions = {Faction::castle};
  }
}

void draw_tile(MapBuilder& builder, const Legend& legend, char letter, Position at) {
  if (letter == 'X') return;
  if (letter == '.' || letter == '~') {
    builder.with_terrain(letter == '~' ? Terrain::water : Terrain::grass, at, at);
    return;
  }
  const Piece& placed = legend.at(letter);
  builder.with_terrain(placed.kind.terrains.contains(Terrain::grass) ? Terrain::grass : Terrain::water, at, at);
  builder.with(placed, at);
}

}  // namespace

MapBuilder puzzle(const Drawing& drawing, const Legend& legend, Edition edition) {
  const auto goes_down = [](std::string_view row) { return row.find('|') != std::string_view::npos; };
  MapBuilder builder(edition, puzzle_size, std::any_of(drawing.begin(), drawing.end(), goes_down) ? 2 : 1);
  builder.edit([](Map& map) {
    for (Tile& tile : map.tiles) tile = {Terrain::rock};
    using enum SpellId;
    using detail::scuttle_boat;
    if (map.edition.since_sod())
      map.header.banned_spells = {summon_boat, scuttle_boat, fly, water_walk, dimension_door, town_portal};
  });
  const Legend letters = with_usual_letters(legend);
  for (int y = 0; const std::string_view row : drawing) {
    for (Position at{0, y++, 0}; const char letter : row) {
      if (letter == '|') {
        at = {0, at.y, 1};
      } else {
        draw_tile(builder, letters, letter, at);
        ++at.x;
      }
    }
  }
  return builder.edit(let_the_owners_play);
}

Piece afloat(Piece piece) {
  piece.kind.terrains = {Terrain::water};
  return piece;
}

Piece boat() { return afloat(piece(ObjectClass::boat)); }

Piece scroll_of(SpellId spell) { return piece(ObjectClass::spell_scroll, 0, Scroll{.spell = spell}); }

}  // namespace h3m::test
