#include "h3m/analysis/engine.hpp"

namespace h3m {

std::string_view to_string(Engine engine) {
  constexpr std::string_view words[] = {"sod", "hota", "wog", "vcmi", "hd"};
  return words[static_cast<int>(engine)];
}

std::optional<Engine> parse_engine(std::string_view word) {
  for (const Engine engine : all_engines) {
    if (to_string(engine) == word) return engine;
  }
  return std::nullopt;
}

std::string_view title_of(Engine engine) {
  constexpr std::string_view titles[] = {"Shadow of Death", "Horn of the Abyss", "WoG", "VCMI", "the HD Edition"};
  return titles[static_cast<int>(engine)];
}

Engine usual_engine(const Map& map) {
  if (map.edition.format == Format::hota) return Engine::hota;
  return map.edition.format == Format::wog ? Engine::wog : Engine::sod;
}

Engine usual_engine(const CampaignHeader& campaign) {
  return campaign.format == CampaignFormat::hota ? Engine::hota : Engine::sod;
}

}  // namespace h3m
