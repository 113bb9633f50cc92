#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "h3m/source/detail/archives/archive.hpp"
#include "h3m/source/input.hpp"
#include "h3m/source/write_file.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m {

struct ExtractOptions {
  std::filesystem::path folder;
  /// Only the members whose name, with or without its folders, matches one of these. `*` and `?` are wildcards, and
  /// letter case does not count. A map of a campaign also matches its number. None means all.
  std::vector<std::string> patterns;
  /// Turns `a.pcx` into `a.png`, and `b.def` into a file `b/GROUP-FRAME.png` for each frame. A picture that cannot be
  /// decoded in full is reported, and written as it is.
  bool png = false;
  IfExists if_exists = IfExists::refuse;
  std::optional<Encoding> encoding;  ///< Of the file names in a campaign; detected if empty.
  unsigned jobs = 1;
};

struct ExtractSummary {
  std::size_t written = 0;
  std::size_t failures = 0;
  std::vector<std::string> unmatched_patterns;
};

/// Writes the members of an archive, the maps of a campaign or, with `png`, a single picture into a folder. No name can
/// leave the folder. What cannot be read or written goes to `on_failure`, in order, and the rest goes on. Throws an
/// Error that begins with the path for any other kind of file.
ExtractSummary extract(const InputFile& file, const ExtractOptions& options,
                       const std::function<void(const std::string& path, const Error&)>& on_failure);

/// The archive in a file. Throws an Error that begins with the path, and says what the file is if it is no archive.
std::unique_ptr<ArchiveReader> open_as_archive(const InputFile& file);

}  // namespace h3m
