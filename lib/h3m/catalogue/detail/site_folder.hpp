#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/catalogue/detail/manifest.hpp"
#include "h3m/index/detail/store/update_lock.hpp"

namespace h3m::catalogue {

struct FileCounts {
  std::size_t written = 0;
  std::size_t unchanged = 0;
  std::size_t removed = 0;
};

/// The folder of a catalogue during one run. It may hold other files too, which are never touched. The manifest names
/// each file before it is written, so a run that is stopped leaves nothing that the next one does not know.
class SiteFolder {
 public:
  /// Creates the folder if need be. If another run is using it, calls `on_wait` and waits.
  SiteFolder(std::filesystem::path root, const std::function<void()>& on_wait);

  [[nodiscard]] std::map<std::string, AddressRecord>& addresses() { return manifest_.addresses; }

  /// First of all: the files that this run may write. Throws if one exists and is not the catalogue's own, unless
  /// `force` is set, or if a link or a folder is in its way.
  void claim(const std::vector<std::string>& names, bool force);

  /// If the file is there, and was made from what `stamp` stands for, it stays as it is.
  bool keep(std::string_view name, std::uint64_t stamp);

  /// Leaves the file alone if it has this content already.
  void write(std::string_view name, std::string_view content, std::uint64_t stamp = 0);

  /// Removes the catalogue's files that were neither kept nor written, except those that someone has changed.
  FileCounts finish();

 private:
  [[nodiscard]] std::filesystem::path path_of(std::string_view name) const;
  [[nodiscard]] bool lies_in_plain_folders(std::string_view name);
  bool remove_other_spelling(const std::string& name);
  void remove_if_unchanged(const std::string& name, const FileRecord& record);
  void save_manifest();

  std::filesystem::path root_;
  std::optional<index::detail::UpdateLock> lock_;
  Manifest manifest_;
  std::string saved_text_;
  std::chrono::steady_clock::time_point next_save_;
  std::set<std::string, std::less<>> pending_;  ///< Claimed, and not yet kept or written.
  std::set<std::string, std::less<>> done_;
  std::set<std::string, std::less<>> plain_folders_;
  FileCounts counts_;
};

}  // namespace h3m::catalogue
