#include "h3m/picture/minimap.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "cli/output.hpp"
#include "h3m/collection.hpp"
#include "h3m/picture/detail/half_blocks.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/source/detail/files/file_writer.hpp"
#include "h3m/source/detail/files/output_folder.hpp"
#include "h3m/source/load.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/verbs.hpp"

namespace h3m::verbs {
namespace {

constexpr int default_png_scale = 4;

struct MinimapOptions {
  std::vector<std::string> paths;
  std::filesystem::path output;
  int scale = 0;  ///< 0 if it is not given.
  std::optional<int> level;
  bool side_by_side = false;
  bool force = false;
};

struct LevelPicture {
  std::string_view name;
  Image image;
};

/// The levels that were asked for, of those that the map has.
std::vector<LevelPicture> draw_levels(const Map& map, const MinimapOptions& options, int scale) {
  const Minimap minimap(map, scale);
  std::vector<LevelPicture> pictures;
  for (int z = 0; z < map.levels(); ++z) {
    if (options.level.value_or(z) == z) pictures.push_back({z == 0 ? "surface" : "underground", minimap.levels()[z]});
  }
  return pictures;
}

Image in_one_picture(std::vector<LevelPicture> pictures, int scale) {
  std::vector<Image> images;
  images.reserve(pictures.size());
  for (LevelPicture& picture : pictures) images.push_back(std::move(picture.image));
  return side_by_side(images, 2 * scale);
}

/// Nearly every terminal has true colour, but few say so over ssh. These two are known to lack it.
TerminalColours terminal_colours(const cli::Context& context) {
  if (!context.color()) return TerminalColours::none;
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value != nullptr ? value : "");
  };
  const bool limited = variable("TERM_PROGRAM") == "Apple_Terminal" || variable("TERM").starts_with("screen");
  return limited && variable("COLORTERM").empty() ? TerminalColours::palette_256 : TerminalColours::true_colour;
}

/// A map without the chosen level is skipped. If all maps are skipped, that is an error.
Error no_underground() { return Error("no map has an underground"); }

cli::ExitCode print_minimaps(const MinimapOptions& options, cli::Context& context) {
  const TerminalColours colours = terminal_colours(context);
  const int columns = context.is_terminal() ? static_cast<int>(context.terminal_columns()) : 0;
  const int scale = std::max(options.scale, 1);
  const auto draw = [&](const LoadedMap& loaded) {
    std::vector<LevelPicture> pictures = draw_levels(loaded.map, options, scale);
    if (pictures.size() == 2 && (columns == 0 || 2 * (loaded.map.size() + 1) * scale <= columns)) {
      pictures = {{"surface and underground", in_one_picture(pictures, scale)}};
    }
    std::string text;
    for (const auto& [name, image] : pictures) {
      const int factor = columns == 0 ? 1 : std::max((image.width() + columns - 1) / columns, 1);
      text +=
          fmt::format("{}: {}{}\n{}", printable(loaded.path), name, factor > 1 ? fmt::format(", at 1:{}", factor) : "",
                      to_half_blocks(shrunk(image, factor), colours));
    }
    return text;
  };
  bool drew = false;
  const auto print = [&](const std::string& text) {
    drew = drew || !text.empty();
    context.print(text);
  };
  const cli::ExitCode code =
      context.finish(for_each_map(options.paths, context.walk_options(), draw, print, [&](const LoadFailure& failure) {
        context.report(failure.path, failure.error.what());
      }));
  if (!drew && code == cli::ExitCode::clean) throw no_underground();
  return code;
}

cli::ExitCode write_one_minimap(const MinimapOptions& options, int scale, cli::Context& context) {
  if (options.paths.size() > 1) throw cli::UsageError("several maps need a folder after -o, not one PNG file");
  cli::refuse_to_overwrite(options.output, options.paths);
  const LoadedMap loaded = load_map(options.paths.front(), context.encoding());
  const std::vector<LevelPicture> pictures = draw_levels(loaded.map, options, scale);
  if (pictures.empty()) throw Error(fmt::format("{}: the map has no underground", loaded.path));
  cli::write_output(context, options.output, to_png(in_one_picture(pictures, scale)));
  return cli::ExitCode::clean;
}

cli::ExitCode write_minimap_folder(const MinimapOptions& options, int scale, cli::Context& context) {
  struct Drawn {
    std::string path;
    std::vector<std::pair<std::string, Bytes>> files;  ///< The end of the name, and the PNG.
  };
  const auto draw = [&](const LoadedMap& loaded) {
    const std::vector<LevelPicture> pictures = draw_levels(loaded.map, options, scale);
    Drawn drawn{loaded.path};
    if (options.side_by_side && !pictures.empty()) {
      drawn.files.emplace_back(".png", to_png(in_one_picture(pictures, scale)));
    } else {
      for (const auto& [name, image] : pictures) drawn.files.emplace_back(fmt::format("-{}.png", name), to_png(image));
    }
    return drawn;
  };

  const RelativeNames names(options.paths);
  std::optional<OutputFolder> folder;  // Not created unless there is a picture.
  OutputNames stems;
  std::int64_t written = 0;
  std::size_t failures = 0;
  bool kept_a_file = false;
  const auto write = [&](const Drawn& drawn) {
    if (drawn.files.empty()) return;
    if (!folder) folder.emplace(options.output, options.force ? IfExists::replace : IfExists::refuse);
    const std::string stem = stems.claim(names.stem_of(drawn.path));
    for (const auto& [ending, png] : drawn.files) {
      try {
        folder->write(stem + ending, png);
        ++written;
      } catch (const Error& error) {
        ++failures;
        kept_a_file = kept_a_file || is_refusal_to_replace(error);
        context.report(drawn.path, error.what());
      }
    }
  };
  WalkSummary summary =
      for_each_map(options.paths, context.walk_options(), draw, write,
                   [&](const LoadFailure& failure) { context.report(failure.path, failure.error.what()); });
  summary.unreadable += failures;
  const cli::ExitCode code = context.finish(summary);
  if (!folder && code == cli::ExitCode::clean) throw no_underground();
  if (!folder) return code;
  context.note(fmt::format("{} written to {}{}", counted(written, "picture"), printable(shown_path(options.output)),
                           kept_a_file ? "; --force replaces existing files" : ""));
  return written > 0 ? code : cli::ExitCode::failure;
}

cli::ExitCode run_minimap(const MinimapOptions& options, cli::Context& context) {
  if (options.output.empty()) return print_minimaps(options, context);
  const int scale = options.scale != 0 ? options.scale : default_png_scale;
  const std::string output = ascii_lower(to_utf8(options.output));
  for (const std::string_view other_format : {".bmp", ".gif", ".jpeg", ".jpg", ".webp"}) {
    if (output.ends_with(other_format)) throw cli::UsageError("the picture is a PNG, so its name must end in .png");
  }
  const bool is_one_file = output == "-" || output.ends_with(".png");
  return is_one_file ? write_one_minimap(options, scale, context) : write_minimap_folder(options, scale, context);
}

}  // namespace

void add_minimap(cli::Command& parent) {
  cli::Command& verb = parent.verb("minimap", "Draw maps in the game's minimap colours");
  auto& options = verb.keep<MinimapOptions>();
  verb.describe(
      "Without -o the maps are drawn in the terminal. A name that ends in .png, or -, takes one map with its levels "
      "side by side. Any other name is a folder, which gets NAME-surface.png and NAME-underground.png for each map.");
  verb.paths(options.paths);
  verb.option("-o,--output", "FILE|DIR", options.output, "A PNG file, or a folder for many");
  verb.number("--scale", options.scale, 1, Minimap::max_scale, "Pixels to a tile; 4 in a PNG and 1 in the terminal");
  verb.choice<int>("--level", options.level, {{"surface", 0}, {"underground", 1}}, "Only this level");
  verb.flag("--side-by-side", options.side_by_side, "In a folder, one NAME.png for both levels");
  verb.flag("-f,--force", options.force, "Replace pictures that exist in the folder");
  verb.example("h3m minimap isles.h3m", "Look at a map in the terminal");
  verb.example("h3m minimap isles.h3m --scale 8 -o isles.png", "Both levels in one picture");
  verb.example("h3m minimap maps/ -o pictures/", "Every level of a whole collection");
  verb.action([&options](cli::Context& context) { return run_minimap(options, context); });
}

}  // namespace h3m::verbs
