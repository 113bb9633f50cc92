#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "h3m/lint/baseline.hpp"
#include "h3m/lint/linter.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3m/viewer/detail/sprite_library.hpp"
#include "h3mkit.h"

namespace h3m::web {

/// The receiver wants no more. This is no std::exception, so that nothing takes it for a fault of a map.
struct Stopped {};

/// The game whose sprites draw the maps.
struct Game {
  explicit Game(const std::filesystem::path& folder) : files({&folder, 1}), library(files.reader()) {}

  GameSprites files;
  viewer::SpriteLibrary library;
};

/// The options of a caller, and the way back to it.
class Session {
 public:
  Session(h3mkit_receiver receiver, void* user) : receiver_(receiver), user_(user) {}

  /// Throws an Error, and then leaves the option as it was.
  void set(std::string_view option, std::string_view value);

  /// Throws Stopped if the receiver asks for that.
  void send(const char* name, std::string_view data) const;

  std::string format;  ///< Each job has its own words for it.
  std::optional<Engine> target;
  std::optional<Encoding> encoding;
  std::optional<lint::Severity> min_severity;
  bool count_hidden = false;
  bool gameplay_fixes = false;
  lint::Configuration configuration;
  std::unique_ptr<lint::Baseline> baseline;  ///< The one that the configuration names.
  std::unique_ptr<Game> game;

 private:
  void set_configuration(std::string_view path);
  void set_game(std::string_view path);

  h3mkit_receiver receiver_;
  void* user_;
};

/// The values of "target" and "encoding".
std::string choices_as_json();

}  // namespace h3m::web
