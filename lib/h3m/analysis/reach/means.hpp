#pragma once

#include <array>
#include <cstdint>
#include <string_view>

/// How heroes get about.
namespace h3m {

/// How much the analysis allows. Each level includes those before it.
enum class Means : std::uint8_t {
  travel,         ///< On foot, by boat, through portals, and by HotA's airships and town gates.
  placed_spells,  ///< Also with the movement spells that the author has put within reach, and tricks that the author
                  ///< has set up.
  any_spell,      ///< Also with those that chance or an earlier scenario may bring, and with tricks.
};

inline constexpr std::array<Means, 3> all_means{Means::travel, Means::placed_spells, Means::any_spell};

/// What takes a hero from one region to another. All after `boat` are spells.
enum class Way : std::uint8_t {
  step,
  start,
  barrier,
  portal,
  boat,
  summon_boat,
  flight,
  water_walk,
  dimension_door,
  town_portal,
  scuttle_boat,
};

/// The words for JSON, spelled as above.
std::string_view to_string(Means means);
std::string_view to_string(Way way);

}  // namespace h3m
