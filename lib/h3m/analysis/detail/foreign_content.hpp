#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/analysis/detail/map_parts.hpp"

namespace h3m {

/// A use of something that the map's own format does not have, because it comes from a later edition or a mod.
struct ForeignUse {
  enum class Kind {
    object_class,
    subclass,
    id,  ///< Of a creature, an artifact, a terrain and so on, wherever it is stored.
  };

  Kind kind;
  Vocabulary vocabulary;  ///< `object_class` for the first two kinds.
  std::int32_t id;
  std::int32_t subclass = 0;
  MapPart part;
  std::optional<Position> position;
  std::size_t tiles = 0;  ///< For a terrain, river or road: how many have it. The position is that of the first.

  [[nodiscard]] bool is_part_of(Edition edition) const;

  /// Authors add monolith colours of their own, which work without a mod.
  [[nodiscard]] bool is_monolith_subclass() const;

  /// The oldest of AB, SoD, HotA and WoG that has it.
  [[nodiscard]] std::optional<Edition> oldest_edition() const;

  /// What that edition calls it: "Pirate", "terrain 13", "Creature Bank of subclass 21".
  [[nodiscard]] std::string name(Edition edition) const;
};

/// All foreign uses in a map: terrain, then objects, then fields. Get it as `view.derived<ForeignContent>()`.
struct ForeignContent {
  explicit ForeignContent(const MapView& view);
  std::vector<ForeignUse> all;
};

}  // namespace h3m
