#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "h3m/source/detail/location.hpp"
#include "h3m/source/input.hpp"

namespace h3m::index::detail {

/// The absolute name by which an index knows a file or folder, whatever the working folder and the links on the way.
/// A link to a file is a file of its own.
std::string location_of(const std::filesystem::path& path);

/// The paths that an update was given.
class Roots {
 public:
  struct Root {
    std::string path;  ///< As shown.
    std::string location;
    bool is_empty_folder = false;  ///< True for the mount point of a disk that is not connected.
  };

  explicit Roots(std::span<const std::string> paths);

  /// What to walk: the paths, but for something inside an archive or a campaign the whole file.
  [[nodiscard]] const std::vector<std::string>& arguments() const { return arguments_; }

  /// Those that exist.
  [[nodiscard]] const std::vector<Root>& found() const { return found_; }

  /// The location of a file that the walk found.
  [[nodiscard]] std::string locate(const DiskFile& file) const;

  /// Where the root of a file was, given where the file is and where it was.
  [[nodiscard]] std::optional<std::string> former_location(std::string_view now, std::string_view before) const;

 private:
  std::vector<std::string> arguments_;
  std::vector<Root> found_;
  std::map<std::string, std::string, std::less<>> locations_;  ///< By path; neither ends in a slash.
};

}  // namespace h3m::index::detail
