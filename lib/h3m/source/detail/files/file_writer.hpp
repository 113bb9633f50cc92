#pragma once

#include <cstdio>
#include <filesystem>
#include <optional>
#include <string_view>

#include "h3m/error.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/write_file.hpp"

namespace h3m {

/// As `write_file`, piece by piece: the bytes go to a temporary file beside the target, which `commit` renames.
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

/// Whether the only cause of the error is `IfExists::refuse`.
bool is_refusal_to_replace(const Error& error);

}  // namespace h3m
