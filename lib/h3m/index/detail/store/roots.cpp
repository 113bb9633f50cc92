#include "h3m/index/detail/store/roots.hpp"

#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::index::detail {
namespace {

std::string without_last_slash(std::string path) {
  path.erase(path.find_last_not_of('/') + 1);
  return path;
}

}  // namespace

std::string location_of(const std::filesystem::path& path) {
  if (path == "-") return "-";
  std::error_code unknown;
  const std::filesystem::path whole = std::filesystem::absolute(path, unknown);
  // A link to a file is an entry of its own. On Windows, `a.h3m` and `A.H3M` are one entry.
  const bool is_link = !std::filesystem::is_directory(whole, unknown) && std::filesystem::is_symlink(whole, unknown);
  const std::filesystem::path real = platform::real_path(is_link ? whole.parent_path() : whole, unknown);
  if (unknown) return without_last_slash(shown_path(whole.lexically_normal()));
  return without_last_slash(shown_path(is_link ? real / whole.filename() : real));
}

Roots::Roots(std::span<const std::string> paths) {
  for (const std::string& path : paths) {
    try {
      const std::filesystem::path on_disk = h3m::locate(path).on_disk;
      std::error_code unknown;
      const bool is_empty = std::filesystem::is_directory(on_disk, unknown) &&
                            platform::folder_entries(on_disk, unknown).empty() && !unknown;
      found_.push_back({shown_path(on_disk), location_of(on_disk), is_empty});
      locations_[without_last_slash(found_.back().path)] = found_.back().location;
      arguments_.push_back(to_utf8(on_disk));
    } catch (const Error&) {
      arguments_.push_back(path);  // The walk reports it.
    }
  }
}

std::string Roots::locate(const DiskFile& file) const {
  const std::string_view path = file.path;
  for (std::size_t end = path.size();; end = path.rfind('/', end - 1)) {
    if (end == std::string_view::npos) break;
    if (const auto root = locations_.find(path.substr(0, end)); root != locations_.end()) {
      const std::size_t rest = path.find_first_not_of('/', end);
      return rest == std::string_view::npos ? root->second : (root->second + '/').append(path.substr(rest));
    }
    if (end == 0) break;
  }
  return location_of(to_path(file.native));
}

std::optional<std::string> Roots::former_location(std::string_view now, std::string_view before) const {
  for (const Root& root : found_) {
    if (!now.starts_with(root.location)) continue;
    const std::string_view inside_root = now.substr(root.location.size());
    if (inside_root.starts_with('/') && before.ends_with(inside_root)) {
      return std::string(before.substr(0, before.size() - inside_root.size()));
    }
  }
  return std::nullopt;
}

}  // namespace h3m::index::detail
