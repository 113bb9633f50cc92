#pragma once

#include <cstddef>
#include <optional>

#include "h3m/diff/detail/tree/field_tree.hpp"
#include "h3m/source/load.hpp"

/// The parts of a campaign, by the regions of its background.
namespace h3m::diff::detail {

struct ScenarioMap {
  const Map& map;
  const TextDecoder& text;
};

/// Zero for a map.
std::size_t region_count(const Document& document);

/// Nothing if the campaign has no such region, or no map in it.
std::optional<ScenarioMap> scenario_map(const Document& campaign, std::size_t region);

/// As `settings_tree`, but what the regions without a map hold is storage.
Node campaign_tree(const CampaignHeader& header, const Origin& origin);

/// Throws an Error unless both are maps or both are campaigns.
void require_same_file_type(const Document& one, const Document& other);

}  // namespace h3m::diff::detail
