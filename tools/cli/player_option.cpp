#include "cli/player_option.hpp"

#include <fmt/format.h>

#include <utility>
#include <vector>

#include "h3m/error.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::cli {

void add_player_option(Command& command, std::optional<Player>& player, std::string help) {
  std::vector<std::pair<std::string, Player>> colours;
  colours.reserve(player_count);
  for (const Player colour : all_players) colours.emplace_back(ascii_lower(name_of(colour)), colour);
  command.choice<Player>("--player", player, colours, std::move(help)).value_name = "COLOUR";
}

PlayerMask chosen_players(std::optional<Player> player, const MapView& view, std::string_view path) {
  if (!player) return every_player;
  if (!view.is_active(*player)) throw Error(fmt::format("{}: {} does not play on this map", path, view.name(*player)));
  return mask_of(*player);
}

}  // namespace h3m::cli
