#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "h3m/error.hpp"
#include "h3m/game/game_archive.hpp"

namespace h3m {

/// The sprites that an installation of the game, with its mods, can show.
class GameSprites {
 public:
  /// Looks through folders and all below them for LOD and PAC archives and loose DEF files; a path may also be one
  /// such file. Only the directories of archives are read. Throws an Error if a path is missing or has no sprite.
  explicit GameSprites(std::span<const std::filesystem::path> paths);

  /// Whether there is a sprite of that name, in any letter case: "AVWangl.def".
  [[nodiscard]] bool contains(std::string_view name) const;

  /// A function that reads a file of the game by its name, or throws an Error if that file is damaged. A loose file
  /// wins over one in an archive, and a mod's archive over the game's own. It borrows this object, and is for one
  /// thread.
  [[nodiscard]] std::function<std::optional<Bytes>(std::string_view)> reader() const;

  /// Whether H3sprite.lod was read. If not, even the original objects are likely to be missing.
  [[nodiscard]] bool has_base_game() const { return has_base_game_; }

  /// One for each archive or folder whose sprites are unknown. The message begins with its path.
  [[nodiscard]] const std::vector<Error>& unreadable() const { return unreadable_; }

 private:
  enum class Rank { expansion, base_game, mod, loose };

  /// Where a file of the game is.
  struct Place {
    std::size_t file = 0;  ///< An index into `files_`.
    Rank rank = Rank::loose;
    GameArchiveEntry entry;
  };

  std::size_t add_file(const std::filesystem::path& path);
  [[nodiscard]] const Place* find(std::string_view name) const;

  std::vector<std::filesystem::path> files_;
  std::unordered_map<std::string, Place> by_name_;
  std::unordered_map<std::uint32_t, Place> by_hash_;  ///< From archives that store no names.
  bool has_base_game_ = false;
  std::vector<Error> unreadable_;
};

}  // namespace h3m
