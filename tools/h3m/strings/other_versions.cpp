#include "h3m/strings/other_versions.hpp"

#include <algorithm>

#include "cli/command.hpp"
#include "h3m/collection.hpp"

namespace h3m::verbs {

OtherVersions::OtherVersions(std::span<const std::string> paths, const std::string& other, unsigned jobs) {
  if (other.empty()) return;
  if (!is_collection(paths, {}) && !holds_many_files(other)) {
    only_ = {open_document(other)};
    return;
  }
  if (std::ranges::find(paths, "-") != paths.end())
    throw cli::UsageError("standard input cannot be paired with a collection");
  by_path_ = diff::detail::find_counterparts(paths, other, jobs);
}

const diff::detail::Counterpart* OtherVersions::of(const InputFile& input) const {
  if (only_) return &*only_;
  const auto found = by_path_.find(input.path);
  return found != by_path_.end() ? &found->second : nullptr;
}

}  // namespace h3m::verbs
