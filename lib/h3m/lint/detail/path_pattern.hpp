#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace h3m::lint::detail {

/// Makes the paths of maps relative to the folder of a configuration or a baseline, so that neither depends on where
/// the command runs or on how the path was typed.
class RelativePaths {
 public:
  /// From the folder of this file; from the working folder if it is empty.
  explicit RelativePaths(const std::filesystem::path& file);

  std::string operator()(std::string_view path) const;

  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

 private:
  std::filesystem::path working_folder_;
  std::filesystem::path folder_;
};

/// Whether a pattern matches the path, or a folder, archive or campaign that it lies in. `*` and `?` stay within one
/// name, `**` is any number of folders, and a pattern without a slash matches at any depth.
bool path_matches(std::string_view pattern, std::string_view path);

}  // namespace h3m::lint::detail
