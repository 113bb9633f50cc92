#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "h3m/source/input.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m {

/// How to go through a collection. Every hook is optional, and is called on the calling thread.
struct WalkOptions {
  unsigned jobs = 0;                 ///< Threads; 0 for all cores. The results and their order do not depend on it.
  std::optional<Encoding> encoding;  ///< Of every map; detected if empty.

  /// Asked about each file on the disk before any is opened. True leaves the file out.
  std::function<bool(const DiskFile&)> skip;

  /// An archive on the disk was read to its end and holds no map or campaign. In order with the results.
  std::function<void(const DiskFile&)> on_archive_without_maps;

  /// After each file: the share of the walk that is done, from 0 to 1, and the number of files so far.
  std::function<void(double share, std::size_t files)> on_progress;

  /// If false, `for_each_map` may leave the container of a map empty, which is faster.
  bool needs_container = true;
};

/// What a walk came across.
struct WalkSummary {
  std::size_t files = 0;       ///< Maps and campaigns, readable or not.
  std::size_t unreadable = 0;  ///< Failures: of files and, in `for_each_map`, of maps.
  std::size_t skipped = 0;     ///< By `WalkOptions::skip`.
  std::size_t archives_without_maps = 0;

  /// One for each of the given paths that does not exist or cannot be listed. The message begins with the path.
  std::vector<Error> missing;

  /// The given paths that exist and hold no map.
  std::vector<std::string> without_maps;
};

/// What is left to do with a file on the calling thread, once the files before it are done.
using Continuation = std::function<void()>;

/// The form of `for_each_file` that is no template.
WalkSummary walk_files(std::span<const std::string> paths, const WalkOptions& options,
                       const std::function<Continuation(const InputFile&)>& work);

/// Binds the result of some work to the function that takes it. Results need not be copyable.
template <class Result, class Take>
Continuation continue_with(Result result, Take& take) {
  return [held = std::make_shared<Result>(std::move(result)), &take] { take(std::move(*held)); };
}

/// Goes through files, folders and archives. `work(const InputFile&)` runs on any thread, for files with an error too;
/// `take` gets what it returns, on the calling thread and in order. The files of one archive follow each other.
/// An exception from either ends the walk.
template <class Work, class Take>
WalkSummary for_each_file(std::span<const std::string> paths, const WalkOptions& options, const Work& work, Take take) {
  return walk_files(paths, options, [&](const InputFile& file) { return continue_with(work(file), take); });
}

}  // namespace h3m
