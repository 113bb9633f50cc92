#pragma once

#include <cstdio>
#include <filesystem>
#include <optional>
#include <string_view>

#include "h3m/bytes.hpp"
#include "h3m/source/detail/platform.hpp"

namespace h3m {

/// What to do when the file to write is already there.
enum class IfExists { replace, refuse };

/// Writes a file whole or not at all: the bytes go to a temporary file beside it, which `commit` renames. A file that
/// is replaced keeps its permissions, and a symbolic link keeps pointing to it. A pipe or a device, such as
/// /dev/stdout, is written directly. Errors name the file.
class FileWriter {
 public:
  explicit FileWriter(std::filesystem::path path, IfExists if_exists = IfExists::replace);
  FileWriter(const FileWriter&) = delete;
  FileWriter& operator=(const FileWriter&) = delete;

  /// Without a `commit`, leaves the disk as it was.
  ~FileWriter();

  void write(ByteView bytes);
  void write(std::string_view text) { write(as_bytes(text)); }
  void commit();

 private:
  void open_temporary();
  [[noreturn]] void fail(std::string_view cause) const;

  std::filesystem::path path_;
  std::filesystem::path target_;     ///< After following links.
  std::filesystem::path temporary_;  ///< Empty when writing directly, and after the commit.
  std::optional<platform::RemoveOnInterrupt> cleanup_;
  std::FILE* file_ = nullptr;
  bool replacing_ = false;
};

void write_file(const std::filesystem::path& path, ByteView bytes, IfExists if_exists = IfExists::replace);
void write_file(const std::filesystem::path& path, std::string_view text, IfExists if_exists = IfExists::replace);

}  // namespace h3m
