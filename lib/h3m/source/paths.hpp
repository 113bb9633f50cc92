#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace h3m {

/// The path for an argument or another UTF-8 string. `std::filesystem::path(text)` is wrong on Windows.
std::filesystem::path to_path(std::string_view text);

/// The reverse of `to_path`, with forward slashes. A name on the disk that is not valid UTF-8 stays so.
std::string to_utf8(const std::filesystem::path& path);

/// A path for output: always valid UTF-8, with `%E0` for a byte that is not. Such a path works again as input.
std::string shown_path(const std::filesystem::path& path);

}  // namespace h3m
