#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "h3m/lint/result.hpp"

namespace h3m::lint {

namespace detail {
class RelativePaths;
}

/// The findings that a collection is known to have. A finding is known by its map and rule, and by its position and
/// kind of object or else by its key. So neither a new wording nor an edit elsewhere in the map makes it new.
class Baseline {
 public:
  /// An empty one. Paths are stored as seen from the folder of `file`.
  explicit Baseline(const std::filesystem::path& file);

  /// Throws an Error that names the file if it is missing or no baseline.
  static Baseline read(const std::filesystem::path& file);

  /// Takes out the findings of one map that are known, and says how many they were. Each entry covers one finding.
  std::size_t remove_known(const std::string& path, std::vector<Finding>& findings) const;

  /// Stores the findings of that path. They replace the entries of `Result::complete_rules`; other entries stay.
  /// A finding that is suppressed or below `least` keeps its entry if it had one, and gets no new one.
  void record(const Result& result, Severity least);
  void record(const Result& result);

  /// Forgets the files that are no longer on the disk.
  void prune();

  [[nodiscard]] std::size_t size() const;

  /// The content of the file: JSON with a finding to a line, sorted.
  [[nodiscard]] std::string to_json() const;

 private:
  std::shared_ptr<const detail::RelativePaths> relative_;
  std::map<std::string, std::vector<Finding>> known_;
  std::map<std::string, std::vector<Finding>> before_recording_;  ///< For the paths that have been recorded.
};

}  // namespace h3m::lint
