#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace h3m {

/// What stands between a container and a thing inside it: `pack.zip!/Maps/a.h3m`, `saga.h3c!/2`.
inline constexpr std::string_view inside = "!/";

/// A PATH argument, taken apart.
struct Location {
  std::filesystem::path on_disk;  ///< A file or folder that exists, or "-" for standard input.
  std::string inner;              ///< What follows the first `!/` after a file; empty for the whole of it.
};

/// Finds what a PATH argument means. Throws if nothing on the disk has that name.
Location locate(std::string_view typed);

}  // namespace h3m
