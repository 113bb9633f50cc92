#pragma once

#include <filesystem>
#include <string_view>

#include "h3m/bytes.hpp"

namespace h3m {

/// What to do when the file to write is already there.
enum class IfExists { replace, refuse };

/// Writes a file whole or not at all. A file that is replaced keeps its owner, permissions and extended attributes
/// where the system allows it. A symbolic link keeps pointing to it; other hard links keep the old content.
/// A pipe or a device, such as /dev/stdout, is written directly. Errors name the file.
void write_file(const std::filesystem::path& path, ByteView bytes, IfExists if_exists = IfExists::replace);
void write_file(const std::filesystem::path& path, std::string_view text, IfExists if_exists = IfExists::replace);

}  // namespace h3m
