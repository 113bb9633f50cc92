#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "h3m/analysis/balance/detail/travel_grid.hpp"

namespace h3m::detail {

/// What a player looks for the nearest of.
enum class Destination : std::uint8_t { wood, ore, town, opponent };
inline constexpr std::size_t destination_count = 4;

/// Something that happens to a hero who comes to a cell.
struct TileEffect {
  enum class Kind : std::uint8_t {
    destination,  ///< `value` is the Destination.
    portal,       ///< `value` is the number of its exits.
    boarding,     ///< `value` is the cell of the boat.
    tent,         ///< `value` is the number of its key.
    closed,       ///< The hero cannot go on.
    needs_key,    ///< He goes on once his player has the key of number `value`.
    needs_quest,  ///< He goes on when he has done a quest, and not before the time `value`.
  };

  Cell cell = 0;
  Kind kind{};
  PlayerMask players = every_player;  ///< Whom it affects.
  std::uint32_t value = 0;
};

/// The effects of a map's portals, boats, barriers and destinations.
class TileEffects {
 public:
  /// `starts` are the towns and heroes from which the players set out.
  TileEffects(const Reachability& reach, const TravelGrid& grid, std::span<const Object* const> starts);

  [[nodiscard]] const std::vector<TileEffect>& all() const { return effects_; }
  [[nodiscard]] bool has_any(Cell cell) const { return has_any_[cell] != 0; }
  [[nodiscard]] std::span<const TileEffect> at(Cell cell) const;

  /// For each group of portals, the cells where a hero may come out.
  [[nodiscard]] const std::vector<std::vector<Cell>>& exits() const { return exits_; }
  [[nodiscard]] std::size_t key_count() const { return keys_.size(); }

 private:
  using Kind = TileEffect::Kind;

  void add(const Object& object, Kind kind, PlayerMask players = every_player, std::uint32_t value = 0);
  void add_portals(std::span<const Object* const> entrances, std::span<const Object* const> exits);
  void add_boats();
  void add_stops();
  void add_barrier(Cell cell, const Object& barrier);
  void add_destinations(std::span<const Object* const> starts);

  const Reachability& reach_;
  const MapView& view_;
  const TravelGrid& grid_;
  std::vector<TileEffect> effects_;  ///< Sorted by cell.
  std::vector<std::uint8_t> has_any_;
  std::vector<std::vector<Cell>> exits_;
  std::map<Key, std::uint32_t> keys_;
};

}  // namespace h3m::detail
