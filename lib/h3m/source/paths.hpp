#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace h3m {

/// What stands between a container and a thing inside it: `pack.zip!/Maps/a.h3m`, `saga.h3c!/2`.
inline constexpr std::string_view inside = "!/";

/// The path for an argument or another UTF-8 string. `std::filesystem::path(text)` is wrong on Windows.
std::filesystem::path to_path(std::string_view text);

/// The reverse of `to_path`, with forward slashes. A name on the disk that is not valid UTF-8 stays so.
std::string to_utf8(const std::filesystem::path& path);

/// A path for output: always valid UTF-8, with `%E0` for a byte that is not. Such a path works again as input.
std::string shown_path(const std::filesystem::path& path);

/// A PATH argument, taken apart.
struct Location {
  std::filesystem::path on_disk;  ///< A file or folder that exists, or "-" for standard input.
  std::string inner;              ///< What follows the first `!/` after a file; empty for the whole of it.
};

/// Finds what a PATH argument means. Throws if nothing on the disk has that name.
Location locate(std::string_view path);

}  // namespace h3m
