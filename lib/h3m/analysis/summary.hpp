#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// A map at a glance: what `h3m info` prints, under the same names. Text is UTF-8.
struct MapSummary {
  explicit MapSummary(const MapView& view);

  std::string format;
  std::optional<std::uint32_t> sub_version;  ///< HotA only.
  int size;
  int levels;
  std::size_t templates;
  std::size_t objects;
  std::size_t towns;
  std::size_t heroes;  ///< Without prisoners and placeholders.
  std::size_t monsters;
  std::size_t timed_events;
  std::size_t rumors;
  std::string encoding;
  double encoding_confidence;
  std::string name;
  std::string description;
  std::string difficulty;
  int players = 0;
  int humans = 0;       ///< How many of the players can be human.
  int teams = 0;        ///< Sides that have a player; without alliances, each player is one.
  std::string victory;  ///< The type of the condition: "standard", "capture town".
  std::string loss;
  std::string needs;  ///< The oldest game that can play it; see NeededEngine.
  std::string needs_reason;
};

}  // namespace h3m
