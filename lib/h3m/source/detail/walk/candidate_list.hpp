#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "h3m/source/detail/walk/listing.hpp"

namespace h3m::detail {

/// The files of a walk. It keeps little more than their paths, since it is all that grows with the collection.
class CandidateList {
 public:
  /// `details` needs no `file`.
  void add(const std::filesystem::path& path, Candidate details);

  [[nodiscard]] std::size_t size() const { return ends_.size(); }

  /// With the size and the time that the file has now.
  [[nodiscard]] Candidate at(std::size_t index) const;

 private:
  std::string paths_;  ///< End to end.
  std::vector<std::size_t> ends_;
  std::map<std::size_t, Candidate> unusual_;  ///< Those that have any details.
};

}  // namespace h3m::detail
