#pragma once

#include <filesystem>
#include <string>

#include "h3m/bytes.hpp"

/// Files on the disk. "-" is standard input, and a pipe or device is read to its end. Errors begin with the path.
namespace h3m {

/// The whole of a file of up to `limits::file_bytes`.
Bytes read_file(const std::filesystem::path& path);

/// A file that a person has edited, as `decode_text_file` gives it.
std::string read_text_file(const std::filesystem::path& path);

}  // namespace h3m
