#pragma once

#include <vector>

#include "h3m/analysis/reach/detail/graph/and_or_graph.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/reach/detail/ground/regions.hpp"

namespace h3m::detail {

/// A region in the graph. A stop tile has two nodes, since coming up to it is not going through it.
struct Place {
  Node arrival = nodes::never;
  Node departure = nodes::never;
  Passability passability = 0;                          ///< Of its first tile.
  EntranceKind entrance_kind = EntranceKind::walkable;  ///< Of a stop tile, like the object.
  const Object* object = nullptr;

  [[nodiscard]] bool is_stop() const { return arrival != departure; }
  [[nodiscard]] bool is_removable_wall() const { return (passability & passability::removable_wall) != 0; }
  [[nodiscard]] bool is_empty_boat() const { return entrance_kind == EntranceKind::boat && is_water(); }
  [[nodiscard]] bool is_water() const { return (passability & passability::water) != 0; }
};

/// The regions of a map as nodes, linked by all that a hero can do with a single step.
class Places {
 public:
  Places(const MapView& view, AndOrGraph& graph);

  [[nodiscard]] const Regions& regions() const { return regions_; }

  /// By RegionId. The first stands for no place: nobody ever has its nodes.
  [[nodiscard]] const std::vector<Place>& all() const { return places_; }

  [[nodiscard]] const Place& of(const Run& run) const { return places_[run.region]; }
  [[nodiscard]] const Place& at(Position position) const { return places_[regions_.at(view_.map(), position)]; }

  /// Where the object's entrance is; of several, the one that the editor shows, if that can be stood on.
  [[nodiscard]] const Place& of(const Object& object) const;

  /// Calls `function(place)` for each entrance of the object.
  template <class Function>
  void for_each_entrance(const Object& object, Function&& function) const {
    const Object* town = view_.town_visited_by(object);
    const Object& shown = town != nullptr ? *town : object;
    for_each_tile(view_.template_of(shown).entrances, shown.anchor, [&](Position tile) { function(at(tile)); });
  }

  /// Whoever has this node can visit the object.
  Node visit(const Object& object);

 private:
  void add_stop(Place& place, std::size_t tile);
  void link_step(const Run& from_run, const Run& to_run, const Border& border, bool downwards);
  void link_shore(const Place& land, Passability shore, const Place& water);

  const MapView& view_;
  AndOrGraph& graph_;
  Regions regions_;
  std::vector<Place> places_;
};

}  // namespace h3m::detail
