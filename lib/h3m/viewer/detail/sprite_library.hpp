#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "h3m/game/detail/drawing/sprite_set.hpp"
#include "h3m/text/detail/json_writer.hpp"

namespace h3m::viewer {

/// PNG files as data URIs, by name. All maps of a report share each one.
using Sprites = std::map<std::string, std::shared_ptr<const std::string>>;

/// An object with a member for each.
std::string to_json(const Sprites& sprites);

/// The sprites of the user's game, each encoded once for all maps of a report. Any thread may use it.
class SpriteLibrary {
 public:
  explicit SpriteLibrary(h3m::detail::SpriteSet::ReadFile read) : set_(std::move(read)) {}

  /// Writes the `Art` of page/data.d.ts, and returns the sprites that it names.
  Sprites write_art(JsonWriter& json, const Map& map);

 private:
  std::mutex mutex_;
  h3m::detail::SpriteSet set_;
  Sprites encoded_;
};

}  // namespace h3m::viewer
