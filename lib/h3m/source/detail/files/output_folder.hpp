#pragma once

#include <filesystem>
#include <string_view>

#include "h3m/bytes.hpp"
#include "h3m/source/detail/files/file_names.hpp"
#include "h3m/source/write_file.hpp"

namespace h3m {

/// With the folders above it, unless it is there. Errors name the folder.
void create_output_folder(const std::filesystem::path& folder);

/// A folder for files whose names come from an archive or a map. No name can lead outside it.
class OutputFolder {
 public:
  /// Creates the folder if need be. `input` is a file that must not be replaced even on request.
  OutputFolder(std::filesystem::path root, IfExists if_exists, std::filesystem::path input = {});

  /// Writes a file under the name that `OutputNames` gives it, with the folders above it. Throws an Error if that
  /// would lead through a symbolic link, or replace a file that must stay.
  void write(std::string_view name, ByteView content);

 private:
  std::filesystem::path root_;
  IfExists if_exists_;
  std::filesystem::path input_;
  OutputNames names_;
};

}  // namespace h3m
