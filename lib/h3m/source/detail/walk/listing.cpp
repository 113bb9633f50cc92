#include "h3m/source/detail/walk/listing.hpp"

#include <algorithm>
#include <chrono>
#include <unordered_set>
#include <utility>

#include "h3m/detail/wildcards.hpp"
#include "h3m/source/detail/files/platform.hpp"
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

using platform::FolderEntry;

std::vector<FolderEntry> sorted_entries(const fs::path& folder) {
  std::error_code error;
  std::vector<FolderEntry> entries = platform::folder_entries(folder, error);
  if (error) throw Error::of_system("the folder cannot be read: " + describe(error));
  std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
    return platform::is_windows ? to_utf8(a.name) < to_utf8(b.name) : a.name.native() < b.name.native();
  });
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
    real_root_ = platform::real_path(root, ignored);
  }

  void add_folder(const fs::path& folder, const std::vector<FolderEntry>& entries) {
    for (const FolderEntry& entry : entries) {
      if (entry.is_folder) {
        if (!is_skipped_folder(to_utf8(entry.name))) add_subfolder(folder / entry.name, entry.is_link);
      } else if (const NameKind kind = kind_of_name(to_utf8(entry.name));
                 kind != NameKind::skipped && (kind != NameKind::program || entry.is_file)) {
        const fs::path path = folder / entry.name;
        on_listed_(path, entry.is_file ? std::nullopt : std::optional(not_a_regular_file(path)));
      }
    }
  }

 private:
  void add_subfolder(const fs::path& folder, bool is_link) {
    std::error_code unknown;
    const fs::path real = platform::real_path(folder, unknown);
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
  for (const FolderEntry& entry : platform::folder_entries(folder.empty() ? "." : folder, unknown)) {
    const std::string found = ascii_lower(to_utf8(entry.name));
    if (found.starts_with('.') && !pattern.starts_with('.')) continue;
    if (matches_wildcards(pattern, found)) matches.push_back(folder / entry.name);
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

std::vector<std::string> expand_wildcards(const std::string& typed) {
  const std::string path = to_utf8(to_path(typed));
  const std::string_view outer = std::string_view(path).substr(0, path.find(inside));
  const fs::path pattern = to_path(outer);
  std::error_code unknown;
  if (outer.find_first_of("*?") == std::string_view::npos || fs::exists(pattern, unknown)) return {path};
  // The search starts in the last folder before a wildcard. The names of //server/share are not folders.
  const std::size_t fixed = outer.rfind('/', outer.find_first_of("*?")) + 1;
  const fs::path start = fixed > 0 ? to_path(outer.substr(0, fixed)) : pattern.root_path();
  std::vector<fs::path> matches{start};
  for (const fs::path& name : to_path(outer.substr(fixed)).relative_path()) {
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
