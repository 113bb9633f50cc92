#pragma once

#include <cstdint>
#include <optional>

#include "h3m/analysis/map_view.hpp"
#include "h3m/names/facts.hpp"

namespace h3m {

/// Whether a town or a hill fort makes the one creature into the other.
bool upgrades_to(const CreatureFacts& creature, const CreatureFacts& result);

/// The most creatures of one kind that a player could ever gather, counted generously. Nothing if there is no
/// limit, because a town, a dwelling, a growing monster or a skill may keep supplying them.
std::optional<std::int64_t> creature_supply(const MapView& view, CreatureId creature);

}  // namespace h3m
