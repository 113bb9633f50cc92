#pragma once

#include <array>
#include <cstdint>

#include "h3m/model/id_set.hpp"
#include "h3m/model/possessions.hpp"
#include "h3m/model/script.hpp"

namespace h3m {

inline IdSet<Difficulty> every_difficulty() { return IdSet<Difficulty>::first(5); }

/// What HotA 5 adds to a town event. Sub-versions 5 and 6 store it, unused, in every timed event too.
struct TownEventExtras {
  std::int32_t second_level_7_creatures = 0;  ///< For Factory's second dwelling of level 7.
  std::uint32_t special_building_count = 0;
  IdSet<SpecialBuilding> special_buildings;
  bool operator==(const TownEventExtras&) const = default;
};

struct TimedEvent {
  Text name;     ///< Seen only in the editor.
  Text message;  ///< WoG keeps its ERM scripts here; see `is_erm_script`.
  Resources resources;
  IdSet<Player> players = IdSet<Player>::first(player_count);
  Flag for_humans = true;  ///< From SoD.
  Flag for_computers;
  std::uint16_t first_day = 0;  ///< Zero-based; the editor shows it plus one. The game reads it as signed.
  std::uint16_t repeat_days = 0;
  Reserved<16> reserved{};
  IdSet<Difficulty> difficulties = every_difficulty();  ///< From HotA 7.
  Maybe<ScriptLink> script;                             ///< From HotA 9.
  TownEventExtras extras;
  bool operator==(const TimedEvent&) const = default;
};

struct TownEvent {
  TimedEvent event;
  Flag for_neutral_town;  ///< From HotA 7.
  IdSet<Building> buildings;
  std::array<std::uint16_t, 7> creatures{};  ///< Added to the stock of each dwelling level.
  Reserved<4> reserved{};
  bool operator==(const TownEvent&) const = default;
};

/// Whether a message is a program for WoG rather than prose.
inline bool is_erm_script(std::string_view message) {
  const std::size_t start = message.find_first_not_of(" \t\r\n");
  return start != std::string_view::npos && message.substr(start).starts_with("ZVSE");
}

}  // namespace h3m
