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

/// Whether the engine opens files of that format at all.
bool can_open(Engine engine, Format format);

/// The edition whose creatures, artifacts and objects the engine has for a map that is saved as `saved`.
Edition content_of(Engine engine, Edition saved);

/// The oldest game that can play a map. Get it as `view.derived<NeededEngine>()`.
struct NeededEngine {
  explicit NeededEngine(const MapView& view);

  Edition edition;                   ///< That of the file, unless its content needs another.
  std::string name;                  ///< "RoE", "AB", "SoD", "Chronicles", "WoG", "HotA" or "HD Edition".
  std::string reason;                ///< Completes "because": "it has Pirate at (4, 7, 0)".
  std::optional<Position> position;  ///< Of the content that the reason names.
};

}  // namespace h3m
