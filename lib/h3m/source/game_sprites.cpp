#include "h3m/source/game_sprites.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "h3m/game/game_archive.hpp"
#include "h3m/source/detail/files/file_access.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/files/system_error.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

/// Every file at or below a path, in order. Mod managers link folders, so links are followed, but each only once.
std::vector<std::filesystem::path> installed_files(const std::filesystem::path& root, std::vector<Error>& unreadable) {
  std::vector<std::filesystem::path> files;
  std::set<std::filesystem::path> entered;
  std::vector<std::filesystem::path> pending{root};
  while (!pending.empty()) {
    const std::filesystem::path path = std::move(pending.back());
    pending.pop_back();
    std::error_code error;
    if (std::filesystem::is_regular_file(path, error)) files.push_back(path);
    if (!std::filesystem::is_directory(path, error)) continue;
    if (!entered.insert(platform::real_path(path, error)).second) continue;
    for (const platform::FolderEntry& entry : platform::folder_entries(path, error))
      pending.push_back(path / entry.name);
    if (error) unreadable.push_back(Error::of_system(detail::describe(error)).at(shown_path(path)));
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::vector<GameArchiveEntry> lod_entries(const std::filesystem::path& path) {
  const Content archive = detail::open_disk_file(path);
  return detail::read_unchanged(archive, [&] {
    if (game_archive_kind(archive.bytes(), to_utf8(path)) != GameArchiveKind::lod) {
      throw Error(Fault::container, "not a LOD or PAC archive");
    }
    return read_game_directory(archive.bytes(), GameArchiveKind::lod);
  });
}

}  // namespace

GameSprites::GameSprites(std::span<const std::filesystem::path> paths) {
  for (const std::filesystem::path& path : paths) {
    std::error_code error;
    if (!exists(std::filesystem::status(path, error))) {
      throw Error::of_system(detail::describe(error)).at(shown_path(path));
    }
    const std::size_t failures_before = unreadable_.size();
    std::size_t found = 0;
    for (const std::filesystem::path& file : installed_files(path, unreadable_)) found += add_file(file);
    if (found > 0) continue;
    if (unreadable_.size() > failures_before) throw Error(unreadable_.back());
    throw Error(fmt::format("{}: no sprites found; expected LOD or PAC archives or DEF files", shown_path(path)));
  }
}

std::function<std::optional<Bytes>(std::string_view)> GameSprites::reader() const {
  return [this, archives = std::map<std::size_t, Content>()](std::string_view name) mutable -> std::optional<Bytes> {
    const Place* place = find(name);
    if (place == nullptr) return std::nullopt;
    if (place->rank == Rank::loose) return read_file(files_[place->file]);
    if (!archives.contains(place->file)) archives[place->file] = detail::open_disk_file(files_[place->file]);
    const Content& archive = archives[place->file];
    return detail::read_unchanged(archive, [&] { return read_game_entry(archive.bytes(), place->entry); });
  };
}

/// Returns how many sprites the file has.
std::size_t GameSprites::add_file(const std::filesystem::path& path) {
  const std::string name = ascii_lower(to_utf8(path.filename()));
  if (name.starts_with("._")) return 0;  // What macOS leaves beside a file.
  const auto add = [&](auto& places, const auto& key, const Place& place) {
    Place& known = places.try_emplace(key, place).first->second;
    if (known.rank < place.rank) known = place;
  };
  const std::size_t file = files_.size();
  files_.push_back(path);
  if (name.ends_with(".def") || name.ends_with(".pcx") || name.ends_with(".pal")) {
    add(by_name_, name, {file});
    return name.ends_with(".def") ? 1 : 0;
  }
  if (!name.ends_with(".lod") && !name.ends_with(".pac")) return 0;
  const Rank rank = name.starts_with("h3ab_")                          ? Rank::expansion
                    : name == "h3sprite.lod" || name == "h3bitmap.lod" ? Rank::base_game
                                                                       : Rank::mod;
  std::size_t found = 0;
  try {
    for (const GameArchiveEntry& entry : lod_entries(path)) {
      // A map may name any entry as a sprite, whatever its extension.
      const std::string entry_name = ascii_lower(entry.name);
      entry.name_hash ? add(by_hash_, *entry.name_hash, {file, rank, entry})
                      : add(by_name_, entry_name, {file, rank, entry});
      if (entry.name_hash || entry_name.ends_with(".def")) ++found;
    }
    has_base_game_ = has_base_game_ || name == "h3sprite.lod";
  } catch (const Error& error) {
    unreadable_.push_back(error.at(shown_path(path)));
  }
  return found;
}

}  // namespace h3m
