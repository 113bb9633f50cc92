#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "h3m/error.hpp"

namespace h3m {

/// The names of the sprites that an installation of the game, with its mods, can show.
class GameSprites {
 public:
  /// Looks through folders and all below them for LOD and PAC archives and loose DEF files; a path may also be one
  /// such file. Only the directories of archives are read. Throws an Error if a path is missing or has no sprite.
  explicit GameSprites(std::span<const std::filesystem::path> paths);

  /// Whether there is a sprite of that name, in any letter case: "AVWangl.def".
  [[nodiscard]] bool contains(std::string_view name) const;

  /// Whether H3sprite.lod was read. If not, even the original objects are likely to be missing.
  [[nodiscard]] bool has_base_game() const { return has_base_game_; }

  /// One for each archive or folder whose sprites are unknown. The message begins with its path.
  [[nodiscard]] const std::vector<Error>& unreadable() const { return unreadable_; }

 private:
  std::size_t add_file(const std::filesystem::path& path);

  std::unordered_set<std::string> names_;
  bool has_base_game_ = false;
  std::vector<Error> unreadable_;
  std::unordered_set<std::uint32_t> name_hashes_;  ///< From archives that store no names.
};

}  // namespace h3m
