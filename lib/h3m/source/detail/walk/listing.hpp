#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "h3m/source/input.hpp"

namespace h3m::detail {

/// A file on the disk that may hold maps.
struct ListedFile {
  DiskFile file;
  std::string inner;           ///< The part of it that was asked for; empty for all.
  std::optional<Error> error;  ///< Known before opening it.
  bool is_optional = false;    ///< A program in a folder, which is passed over unless it is an archive.
};

DiskFile describe_disk_file(const std::filesystem::path& path);

using OnListed = std::function<void(const std::filesystem::path&, std::optional<Error>)>;

/// Gives the files under a folder that may hold maps, in the byte order of their names at each level. A subfolder
/// that cannot be read is given with an error; if the folder itself cannot, this throws.
void list_folder(const std::filesystem::path& folder, const OnListed& on_listed);

/// The paths on the disk that match a PATH with wildcards, sorted, and in any case of A to Z. The shells of Windows do
/// not do this. A PATH that exists, or that matches nothing, stays as it is.
std::vector<std::string> expand_wildcards(const std::string& typed);

}  // namespace h3m::detail
