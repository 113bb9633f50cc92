#include "h3m/source/detail/walk/file_list.hpp"

#include <utility>

#include "h3m/source/paths.hpp"

namespace h3m::detail {

void FileList::add(const std::filesystem::path& path, ListedFile details) {
  if (!details.inner.empty() || details.error || details.is_optional) details_[size()] = std::move(details);
  paths_ += to_utf8(path);
  ends_.push_back(paths_.size());
}

ListedFile FileList::at(std::size_t index) const {
  const auto unusual = details_.find(index);
  ListedFile listed = unusual != details_.end() ? unusual->second : ListedFile{};
  const std::size_t start = index > 0 ? ends_.at(index - 1) : 0;
  listed.file = describe_disk_file(to_path(std::string_view(paths_).substr(start, ends_.at(index) - start)));
  return listed;
}

}  // namespace h3m::detail
