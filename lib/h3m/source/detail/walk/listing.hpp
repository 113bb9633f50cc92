#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "h3m/source/input.hpp"

namespace h3m::detail {

/// A file to look into.
struct Candidate {
  DiskFile file;
  std::string inner;           ///< The part of it that was asked for; empty for all.
  std::optional<Error> error;  ///< Known before opening it.
  bool is_optional = false;    ///< A program in a folder, which is passed over unless it is an archive.
};

DiskFile describe_disk_file(const std::filesystem::path& path);

using OnListed = std::function<void(const std::filesystem::path&, std::optional<Error>)>;

/// Gives the files under a folder whose names promise maps, in the byte order of their names at each level. A subfolder
/// that cannot be read is given with an error; if the folder itself cannot, this throws.
void list_folder(const std::filesystem::path& folder, const OnListed& on_listed);

/// What a shell makes of a PATH with wildcards, which those of Windows leave to the program: the paths on the disk that
/// match, in order and in any case of A to Z. A PATH that exists, or that matches nothing, stays as it is.
std::vector<std::string> expand_wildcards(const std::string& path);

}  // namespace h3m::detail
