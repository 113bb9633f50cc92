#pragma once

#include <functional>
#include <vector>

#include "h3m/model/campaign.hpp"
#include "support/pieces.hpp"

namespace h3m::test {

/// Builds a map in a few lines, keeping the header in step with the objects as the editor does:
///
///     const Map map = two_player_map().with(border_gate(Key::red), {10, 4}).with(tent(Key::blue), {3, 3});
class MapBuilder {
 public:
  /// Grass above and rock below, with a name but without players.
  explicit MapBuilder(Edition edition = editions::sod, int size = 36, int levels = 1);
  MapBuilder(Map map) : map_(std::move(map)) {}

  /// Places a piece by its entrance, or by its anchor if it has none. A hero on a town's gate becomes its visitor.
  MapBuilder& with(const Piece& piece, Position at);

  /// Makes a player active, as human or computer, with a main town that generates a hero.
  MapBuilder& with_player(Player player, Position gate, Faction faction = Faction::castle);

  /// Paints a rectangle, both corners included, and brings the coast up to date.
  MapBuilder& with_terrain(Terrain terrain, Position from, Position to);

  /// Any other change.
  MapBuilder& edit(const std::function<void(Map&)>& change);

  [[nodiscard]] const Map& map() const { return map_; }
  operator Map() const { return map_; }

 private:
  std::uint32_t template_index(const ObjectTemplate& kind);
  void list_hero(const Object& object);

  Map map_;
  Identifier next_identifier_ = 1000;
};

/// A sound map, 36 tiles wide, with the towns of Red at (4, 30, 0) and Blue at (30, 30, 0) and nothing else.
MapBuilder two_player_map(Edition edition = editions::sod, int levels = 1);

/// A sound SoD campaign that plays up to four maps in order.
Campaign campaign_of(std::vector<Map> maps);

/// Every edition that can be written.
std::vector<Edition> all_editions();

}  // namespace h3m::test
