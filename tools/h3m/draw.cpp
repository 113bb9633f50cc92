#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "cli/output.hpp"
#include "cli/player_option.hpp"
#include "cli/tile_area.hpp"
#include "h3m/game/detail/drawing/map_drawing.hpp"
#include "h3m/picture/detail/large_png.hpp"
#include "h3m/picture/detail/overlays.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3m/source/load.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

enum class DrawnLevels { surface, underground, both };
enum class DrawnOverlay { none, passability, reach };

struct DrawOptions {
  std::string path;
  std::vector<std::filesystem::path> game;
  std::filesystem::path output;
  std::optional<DrawnLevels> levels;
  std::optional<cli::TileArea> within;
  int scale = detail::tile_pixels;
  DrawnOverlay overlay = DrawnOverlay::none;
  std::optional<Player> player;
  bool verbose = false;
};

/// The tiles to draw, cut to the map.
cli::TileArea area_to_draw(const DrawOptions& options, const LoadedMap& loaded) {
  const int edge = loaded.map.size() - 1;
  cli::TileArea area = options.within.value_or(cli::TileArea{{0, 0, 0}, {edge, edge, 1}});
  if (area.first.z != area.last.z) {
    area.first.z = options.levels == DrawnLevels::underground ? 1 : 0;
    area.last.z = options.levels == DrawnLevels::both ? loaded.map.levels() - 1 : area.first.z;
  } else if (options.levels) {
    throw cli::UsageError("--within names a level already, so leave out --level");
  }
  if (area.last.z >= loaded.map.levels()) throw Error(fmt::format("{}: the map has no underground", loaded.path));
  if (!loaded.map.contains(area.first))
    throw Error(fmt::format("{0}: the area lies outside the map, which has {1} by {1} tiles", loaded.path, edge + 1));
  area.last = {std::min(area.last.x, edge), std::min(area.last.y, edge), area.last.z};
  return area;
}

detail::MapDrawing::Overlay overlay_for(DrawnOverlay overlay, PlayerMask players, const MapView& view,
                                        bool in_campaign) {
  if (overlay == DrawnOverlay::none) return {};
  if (overlay == DrawnOverlay::passability) return [&](Position tile) { return passability_tint(view, tile); };
  return [&reach = reachability_of(view, in_campaign), players](Position tile) {
    Rgba tint = reach_tint(reach, players, tile);
    tint.alpha /= 2;  // The sprites stay easy to see.
    return tint;
  };
}

Bytes drawn_png(detail::MapDrawing& drawing, cli::TileArea area, int scale) {
  const int levels = area.last.z - area.first.z + 1;
  const int width = (area.last.x - area.first.x + 1) * scale;
  int y = area.first.y;
  return detail::large_png(levels * width + (levels - 1) * scale, (area.last.y - y + 1) * scale, [&] {
    std::vector<Image> rows;
    rows.reserve(levels);
    for (int z = area.first.z; z <= area.last.z; ++z)
      rows.push_back(drawing.draw({area.first.x, y, z}, {area.last.x, y, z}, scale));
    ++y;
    return levels == 1 ? std::move(rows.front()) : side_by_side(rows, scale);
  });
}

void report_missing(const detail::SpriteSet& sprites, std::size_t objects, bool verbose, cli::Context& context) {
  if (sprites.missing().empty()) return;
  for (const auto& [name, cause] : sprites.missing()) {
    if (verbose || !cause.empty())
      context.note(fmt::format("{}: {}", printable(name), cause.empty() ? "the game has no such file" : cause));
  }
  context.note(fmt::format("{} missing, so {} of the map {} a plain marker{}",
                           counted(std::ssize(sprites.missing()), "sprite is", "sprites are"),
                           counted(objects, "object"), objects == 1 ? "has" : "have",
                           verbose ? "" : "; -v lists the sprites"));
}

cli::ExitCode run_draw(const DrawOptions& options, cli::Context& context) {
  if (options.player && options.overlay != DrawnOverlay::reach)
    throw cli::UsageError("--player goes with --overlay reach");
  if (const std::string name = ascii_lower(to_utf8(options.output));
      options.output.has_extension() && !name.ends_with(".png"))
    throw cli::UsageError("the picture is a PNG, so its name must end in .png");
  cli::refuse_to_overwrite(options.output, std::vector{options.path});
  LoadedMap loaded = load_map(options.path, context.encoding());
  loaded.map = detail::with_heroes_in_gates(std::move(loaded.map));
  const cli::TileArea area = area_to_draw(options, loaded);
  const MapView view(loaded.map, loaded.text);
  const PlayerMask players = cli::chosen_players(options.player, view, loaded.path);

  const GameSprites game(options.game);
  for (const Error& error : game.unreadable()) context.note(fmt::format("--game: {}", printable(error.what())));
  detail::SpriteSet sprites(game.reader());
  detail::MapDrawing drawing(loaded.map, sprites,
                             overlay_for(options.overlay, players, view, loaded.campaign != nullptr));
  cli::write_output(context, options.output, drawn_png(drawing, area, options.scale));
  report_missing(sprites, drawing.objects_without_sprite(), options.verbose, context);
  return cli::ExitCode::clean;
}

}  // namespace

void add_draw(cli::Command& parent) {
  cli::Command& verb = parent.verb("draw", "Draw a map as the editor shows it, with the sprites of your game");
  auto& options = verb.keep<DrawOptions>();
  verb.describe("An object whose sprite the game lacks gets a plain marker of its footprint.");
  verb.positional("MAP", options.path, "A map, or one map of a campaign");
  verb.option("--game", "DIR", options.game, "The folder of the game; give it again for a mod elsewhere").required();
  verb.option("-o,--output", "FILE", options.output, "The PNG file").required();
  verb.choice<DrawnLevels>(
      "--level", options.levels,
      {{"surface", DrawnLevels::surface}, {"underground", DrawnLevels::underground}, {"both", DrawnLevels::both}},
      "The level to draw, if not the surface");
  cli::add_within(verb, options.within, "Only these tiles");
  verb.number("--scale", options.scale, 1, detail::tile_pixels, "Pixels to a tile");
  verb.choice<DrawnOverlay>(
      "--overlay", options.overlay,
      {{"none", DrawnOverlay::none}, {"passability", DrawnOverlay::passability}, {"reach", DrawnOverlay::reach}},
      "Colour the tiles that are blocked, or that no player gets to");
  cli::add_player_option(verb, options.player, "With --overlay reach: only this player");
  verb.flag("-v,--verbose", options.verbose, "List the missing sprites");
  verb.example("h3m draw isles.h3m --game C:/Heroes3 -o isles.png", "The whole surface");
  verb.example("h3m draw isles.h3m --game C:/Heroes3 --within 30,10,60,40,1 --overlay passability -o cave.png",
               "A part of the underground, with its walls");
  verb.action([&options](cli::Context& context) { return run_draw(options, context); });
}

}  // namespace h3m::verbs
