#include "h3m/source/detail/walk/candidate_list.hpp"

#include <utility>

#include "h3m/source/paths.hpp"

namespace h3m::detail {

void CandidateList::add(const std::filesystem::path& path, Candidate details) {
  if (!details.inner.empty() || details.error || details.is_optional) unusual_[size()] = std::move(details);
  paths_ += to_utf8(path);
  ends_.push_back(paths_.size());
}

Candidate CandidateList::at(std::size_t index) const {
  const auto unusual = unusual_.find(index);
  Candidate candidate = unusual != unusual_.end() ? unusual->second : Candidate{};
  const std::size_t start = index > 0 ? ends_.at(index - 1) : 0;
  candidate.file = describe_disk_file(to_path(std::string_view(paths_).substr(start, ends_.at(index) - start)));
  return candidate;
}

}  // namespace h3m::detail
