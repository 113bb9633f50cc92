#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "h3m/lint/result.hpp"

namespace h3m::lint {

namespace detail {
class RelativePaths;
}

/// The findings that a collection is known to have. A finding is known by its map, rule, position and kind of object,
/// not by its wording or by the order of objects, so that edits elsewhere in the map do not make it new.
class Baseline {
 public:
  /// An empty one. Paths are stored as seen from the folder of `file`.
  explicit Baseline(const std::filesystem::path& file);

  /// Throws an Error that names the file if it is missing or no baseline.
  static Baseline read(const std::filesystem::path& file);

  /// Takes out the findings of one map that are known, and says how many they were. Each entry covers one finding.
  std::size_t remove_known(const std::string& path, std::vector<Finding>& findings) const;

  /// Replaces what was known about that path when the baseline was read.
  void record(const Result& result);

  /// Forgets the files that are no longer on the disk.
  void prune();

  [[nodiscard]] std::size_t size() const;

  /// The content of the file: JSON with a finding to a line, sorted.
  [[nodiscard]] std::string to_json() const;

 private:
  std::shared_ptr<const detail::RelativePaths> relative_;
  std::map<std::string, std::vector<Finding>> known_;
  std::set<std::string> recorded_;
};

}  // namespace h3m::lint
