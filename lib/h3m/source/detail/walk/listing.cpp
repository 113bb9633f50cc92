#include "h3m/source/detail/walk/listing.hpp"

#include <algorithm>
#include <chrono>
#include <unordered_set>
#include <utility>

#include "h3m/detail/wildcards.hpp"
#include "h3m/source/detail/files/system_error.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/detail/walk/name_kind.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {
namespace {

namespace fs = std::filesystem;

bool is_within(const fs::path& path, const fs::path& folder) {
  return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

struct FolderEntry {
  std::string name;
  bool is_folder;
  bool is_file;
  bool is_link;
};

std::vector<FolderEntry> sorted_entries(const fs::path& folder) {
  std::vector<FolderEntry> entries;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
    std::error_code unknown;
    entries.push_back({to_utf8(entry->path().filename()), entry->is_directory(unknown), entry->is_regular_file(unknown),
                       entry->is_symlink(unknown)});
  }
  if (error) throw Error::of_system("the folder cannot be read: " + describe(error));
  std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) { return a.name < b.name; });
  return entries;
}

/// Opening a pipe that nobody writes to would hang the whole run.
Error not_a_regular_file(const fs::path& path) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (status.type() == fs::file_type::not_found) return Error::of_system("the link points to a file that is not there");
  return error ? Error::of_system(describe(error)) : Error("this is a pipe, socket or device, not a file");
}

class FolderLister {
 public:
  FolderLister(const fs::path& root, const OnListed& on_listed) : on_listed_(on_listed) {
    std::error_code ignored;
    real_root_ = fs::canonical(root, ignored);
  }

  void add_folder(const fs::path& folder, const std::vector<FolderEntry>& entries) {
    for (const FolderEntry& entry : entries) {
      if (entry.is_folder) {
        if (!is_skipped_folder(entry.name)) add_subfolder(folder / to_path(entry.name), entry.is_link);
      } else if (const NameKind kind = kind_of_name(entry.name);
                 kind != NameKind::skipped && (kind != NameKind::program || entry.is_file)) {
        const fs::path path = folder / to_path(entry.name);
        on_listed_(path, entry.is_file ? std::nullopt : std::optional(not_a_regular_file(path)));
      }
    }
  }

 private:
  void add_subfolder(const fs::path& folder, bool is_link) {
    std::error_code unknown;
    const fs::path real = fs::canonical(folder, unknown);
    if (!unknown) {
      // What lies under the root is listed by its own name, and a link to above the root is a loop.
      if (is_link && (is_within(real, real_root_) || is_within(real_root_, real))) return;
      if (!visited_.insert(to_utf8(real)).second) return;
    }
    std::vector<FolderEntry> entries;
    try {
      entries = sorted_entries(folder);
    } catch (const Error& error) {
      on_listed_(folder, error);
    }
    add_folder(folder, entries);
  }

  const OnListed& on_listed_;
  fs::path real_root_;
  std::unordered_set<std::string> visited_;
};

/// The entries of a folder that match one name of a path. As in a shell, a wildcard matches no dot at the start.
std::vector<fs::path> entries_matching(const fs::path& folder, const fs::path& name) {
  std::error_code unknown;
  const std::string pattern = ascii_lower(to_utf8(name));
  if (pattern.find_first_of("*?") == std::string::npos) {
    return fs::exists(folder / name, unknown) ? std::vector{folder / name} : std::vector<fs::path>{};
  }
  std::vector<fs::path> matches;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, unknown), end; !unknown && entry != end;
       entry.increment(unknown)) {
    const std::string found = ascii_lower(to_utf8(entry->path().filename()));
    if (found.starts_with('.') && !pattern.starts_with('.')) continue;
    if (matches_wildcards(pattern, found)) matches.push_back(folder / entry->path().filename());
  }
  std::sort(matches.begin(), matches.end());
  return matches;
}

}  // namespace

DiskFile describe_disk_file(const fs::path& path) {
  DiskFile file{.path = shown_path(path), .native = to_utf8(path)};
  std::error_code unknown;
  const std::uintmax_t size = fs::file_size(path, unknown);
  if (unknown || path == "-") return file;
  file.size = size;
  const fs::file_time_type time = fs::last_write_time(path, unknown);
  if (!unknown) {
    const auto since_1970 = std::chrono::file_clock::to_sys(time).time_since_epoch();
    file.modified = std::chrono::duration_cast<std::chrono::nanoseconds>(since_1970).count();
  }
  return file;
}

void list_folder(const fs::path& folder, const OnListed& on_listed) {
  std::vector<FolderEntry> entries;
  try {
    entries = sorted_entries(folder);
  } catch (const Error& error) {
    throw error.at(shown_path(folder));
  }
  FolderLister(folder, on_listed).add_folder(folder, entries);
}

std::vector<std::string> expand_wildcards(const std::string& path) {
  const std::string_view outer = std::string_view(path).substr(0, path.find(inside));
  const fs::path pattern = to_path(outer);
  std::error_code unknown;
  if (outer.find_first_of("*?") == std::string_view::npos || fs::exists(pattern, unknown)) return {path};
  std::vector<fs::path> matches{pattern.root_path()};
  for (const fs::path& name : pattern.relative_path()) {
    for (const fs::path& folder : std::exchange(matches, {})) {
      for (fs::path& entry : entries_matching(folder, name)) matches.push_back(std::move(entry));
    }
  }
  if (matches.empty()) return {path};
  std::vector<std::string> paths;
  paths.reserve(matches.size());
  for (const fs::path& match : matches) paths.push_back(to_utf8(match).append(path, outer.size()));
  return paths;
}

}  // namespace h3m::detail
