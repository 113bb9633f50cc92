#include "h3m/lint/detail/path_pattern.hpp"

#include <algorithm>
#include <vector>

#include "h3m/detail/wildcards.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::lint::detail {
namespace {

/// What is inside an archive or a campaign counts as lying in a folder of that name.
std::vector<std::string_view> names_in(std::string_view path) {
  std::vector<std::string_view> names;
  while (!path.empty()) {
    const std::size_t end = path.find_first_of("/\\");
    std::string_view name = path.substr(0, end);
    if (end != std::string_view::npos && name.ends_with('!')) name.remove_suffix(1);
    if (!name.empty() && name != ".") names.push_back(name);
    path.remove_prefix(end == std::string_view::npos ? path.size() : end + 1);
  }
  return names;
}

using Parts = std::vector<std::string_view>;

/// Only the latest `**` is ever tried again, which keeps the time polynomial.
bool parts_match(const Parts& pattern, const Parts& parts) {
  auto wanted = pattern.begin();
  auto after_run = pattern.end();
  auto run_end = parts.end();
  for (auto part = parts.begin(); part != parts.end();) {
    if (wanted != pattern.end() && *wanted == "**") {
      after_run = ++wanted;
      run_end = part;
    } else if (wanted != pattern.end() && matches_wildcards(*wanted, *part)) {
      ++wanted;
      ++part;
    } else if (run_end != parts.end()) {
      wanted = after_run;
      part = ++run_end;
    } else {
      return false;
    }
  }
  return std::all_of(wanted, pattern.end(), [](std::string_view rest) { return rest == "**"; });
}

}  // namespace

RelativePaths::RelativePaths(const std::filesystem::path& file)
    : working_folder_(std::filesystem::current_path()),
      folder_(std::filesystem::weakly_canonical(working_folder_ / file.parent_path())) {
  if (!folder_.has_filename()) folder_ = folder_.parent_path();
}

std::string RelativePaths::operator()(std::string_view path) const {
  // The name of a member of an archive is kept as it is: a ".." in it does not mean a parent folder.
  const std::size_t inner = std::min(path.find(inside), path.size());
  const std::filesystem::path whole = (working_folder_ / to_path(path.substr(0, inner))).lexically_normal();
  std::filesystem::path relative = whole.lexically_proximate(folder_);
  if (*relative.begin() == "..") {
    // It may be the same folder, reached through a symbolic link.
    std::error_code error;
    const std::filesystem::path real = std::filesystem::weakly_canonical(whole.parent_path(), error);
    if (!error) relative = (real / whole.filename()).lexically_proximate(folder_);
  }
  return to_utf8(relative).append(path.substr(inner));
}

bool path_matches(std::string_view pattern, std::string_view path) {
  Parts wanted = names_in(pattern);
  if (wanted.empty()) return false;
  // A slash at the end, or one that leads into an archive or a campaign, does not tie the pattern to the top folder.
  const std::string_view outer = pattern.substr(0, std::min(pattern.find(inside), pattern.size() - 1));
  const bool is_anchored = outer.find_first_of("/\\") != std::string_view::npos;
  if (!is_anchored) wanted.insert(wanted.begin(), "**");
  wanted.emplace_back("**");
  return parts_match(wanted, names_in(path));
}

}  // namespace h3m::lint::detail
