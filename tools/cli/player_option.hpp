#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/command.hpp"
#include "h3m/analysis/reach/player_mask.hpp"

namespace h3m::cli {

/// Adds `--player COLOUR`.
void add_player_option(Command& command, std::optional<Player>& player, std::string help);

/// That player, or all if none is given. Throws an Error that names the path if the player does not play on the map.
PlayerMask chosen_players(std::optional<Player> player, const MapView& view, std::string_view path);

}  // namespace h3m::cli
