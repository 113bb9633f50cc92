#pragma once

#include <map>
#include <set>

#include "h3m/analysis/map_view.hpp"

namespace h3m::test::reference {

/// The rules of movement applied tile by tile, over and over, until nothing changes. It shares no code with the
/// analysis, and knows only what the random maps of the property test hold: at most one object on a tile.
class PlainSearch {
 public:
  PlainSearch(const MapView& view, bool with_spells);

  /// Whether the player can stand on the tile, or visit what stands there.
  [[nodiscard]] bool reaches(Player player, Position at) const { return progress_.at(player).touched.contains(at); }

 private:
  struct Progress {
    std::set<Position> stood_on;
    std::set<Position> touched;
    std::set<Position> walked_on_water;
    std::set<Position> flown_over;
    std::set<std::int32_t> keys;
    std::set<ArtifactId> artifacts;
    std::set<SpellId> spells;
  };

  [[nodiscard]] std::size_t total() const;
  [[nodiscard]] ObjectClass type_at(Position at) const;
  [[nodiscard]] Terrain terrain_at(Position at) const { return view_.map().tile(at).terrain; }
  [[nodiscard]] bool is_water(Position at) const { return terrain_at(at) == Terrain::water; }
  [[nodiscard]] bool is_blocked(Position at) const;
  [[nodiscard]] bool is_closed_to_the_north(Position at) const;
  [[nodiscard]] std::vector<Position> around(Position at, int dx = 1, int dy = 1) const;

  void stand(Progress& progress, Position at);
  void step(Progress& progress, Position from, Position to);
  void visit(Progress& progress, Position at);
  void teleport(Progress& progress, const Object& portal, ObjectClass exit_type);
  void cast(Progress& progress, Position from);
  void fly(Progress& progress, Position from);
  void trade();

  const MapView& view_;
  std::map<Position, const Object*> objects_;
  std::map<const Object*, const Object*> gate_partners_;
  std::set<Position> cleared_;  ///< What stood there is gone, for everybody.
  std::map<Player, Progress> progress_;
};

}  // namespace h3m::test::reference
