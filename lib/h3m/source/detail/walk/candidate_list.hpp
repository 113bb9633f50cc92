#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "h3m/source/detail/walk/listing.hpp"

namespace h3m::detail {

/// The files of a walk. It keeps little more than their paths, since it is all that grows with the collection.
class CandidateList {
 public:
  void add(const std::filesystem::path& path, std::string inner, std::optional<Error> error);

  [[nodiscard]] std::size_t size() const { return ends_.size(); }

  /// With the size and the time that the file has now.
  [[nodiscard]] Candidate at(std::size_t index) const;

 private:
  std::string paths_;  ///< End to end.
  std::vector<std::size_t> ends_;
  std::map<std::size_t, Candidate> unusual_;  ///< Those with an inner path or an error, without their `file`.
};

}  // namespace h3m::detail
