#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/analysis/detail/sites.hpp"

namespace h3m {

/// A use of something that the map's own format does not have: an addition of a later edition, or of a mod.
struct Addition {
  enum class Kind {
    object_class,
    subclass,
    id,  ///< Of a creature, an artifact, a terrain and so on, wherever it is stored.
  };

  Kind kind;
  Vocabulary vocabulary;  ///< `object_class` for the first two kinds.
  std::int32_t id;
  std::int32_t subclass = 0;
  Site site;
  std::optional<Position> position;
  std::size_t tiles = 0;  ///< For a terrain, river or road: how many have it. The position is that of the first.

  [[nodiscard]] bool is_part_of(Edition edition) const;

  /// Authors add monolith colours of their own, which work without a mod.
  [[nodiscard]] bool is_monolith_subclass() const;

  /// The oldest of AB, SoD, HotA and WoG that has it.
  [[nodiscard]] std::optional<Edition> home() const;

  /// What that edition calls it: "Pirate", "terrain 13", "Creature Bank of subclass 21".
  [[nodiscard]] std::string name(Edition edition) const;
};

/// All additions in a map: terrain, then objects, then fields. Get it as `view.derived<AddedContent>()`.
struct AddedContent {
  explicit AddedContent(const MapView& view);
  std::vector<Addition> all;
};

}  // namespace h3m
