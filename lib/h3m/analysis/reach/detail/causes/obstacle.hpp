#pragma once

#include <string>

#include "h3m/model/map.hpp"

namespace h3m {

/// What separates a sealed area from the rest of the map, at the place where it is easiest to open.
struct Obstacle {
  enum class Kind {
    other,       ///< No single place is to blame.
    scenery,     ///< `thickness` tiles of it.
    rock,        ///< Likewise.
    water,       ///< Or a shore, a channel or an empty boat.
    north_side,  ///< Of an entrance that the way leads over.
    dead_end,    ///< A corpse, a buoy or the like.
  };

  Kind kind = Kind::other;
  int thickness = 0;
  Position position;
  std::string words;  ///< A line for the author.

  /// Whether the way looks open in the editor, and only a rule of the game closes it.
  [[nodiscard]] bool looks_open() const { return kind == Kind::north_side || kind == Kind::dead_end; }

  [[nodiscard]] bool is_no_thicker_than(int tiles) const {
    return looks_open() || ((kind == Kind::scenery || kind == Kind::rock) && thickness <= tiles);
  }
};

}  // namespace h3m
