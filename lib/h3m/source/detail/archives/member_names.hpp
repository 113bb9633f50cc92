#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "h3m/text/detail/name_decoder.hpp"

namespace h3m::detail {

/// Turns the names stored in one archive into those of `ArchiveMember`.
class MemberNames {
 public:
  /// For an archive that is read as a stream: the code page is detected from the names so far.
  MemberNames() = default;

  /// For an archive with a directory.
  explicit MemberNames(const std::vector<std::string>& all_stored) : decoder_(all_stored), knows_all_(true) {}

  std::string next(std::string_view stored);

 private:
  std::string made_unique(std::string name);

  NameDecoder decoder_;
  bool knows_all_ = false;
  std::vector<std::string> evidence_;
  std::unordered_map<std::string, std::size_t> uses_;
};

}  // namespace h3m::detail
