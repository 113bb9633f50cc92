#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "h3m/analysis/map_view.hpp"
#include "h3m/model/campaign.hpp"

namespace h3m {

/// A program that plays maps.
enum class Engine {
  sod,   ///< Shadow of Death or Complete, which also play RoE and AB maps.
  hota,  ///< Horn of the Abyss.
  wog,   ///< In the Wake of Gods or ERA.
  vcmi,
  hd,  ///< The HD Edition of 2015, which has only what RoE has.
};

inline constexpr std::array<Engine, 5> all_engines{Engine::sod, Engine::hota, Engine::wog, Engine::vcmi, Engine::hd};

/// "sod", "hota": the word for options and JSON.
std::string_view to_string(Engine engine);
std::optional<Engine> parse_engine(std::string_view word);

/// "Shadow of Death", "VCMI".
std::string_view title_of(Engine engine);

/// The engine that a map's format stands for.
Engine usual_engine(const Map& map);
Engine usual_engine(const CampaignHeader& campaign);

}  // namespace h3m
