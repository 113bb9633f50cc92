#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "h3m/source/detail/walk/listing.hpp"

namespace h3m::detail {

/// The files of a walk. This is the only data that grows with the collection, so it stores little but paths.
class FileList {
 public:
  /// `details` needs no `file`.
  void add(const std::filesystem::path& path, ListedFile details);

  [[nodiscard]] std::size_t size() const { return ends_.size(); }

  /// With the size and the time that the file has now.
  [[nodiscard]] ListedFile at(std::size_t index) const;

 private:
  std::string paths_;  ///< All paths, joined.
  std::vector<std::size_t> ends_;
  std::map<std::size_t, ListedFile> details_;  ///< Those that have any details.
};

}  // namespace h3m::detail
