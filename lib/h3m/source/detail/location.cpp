#include "h3m/source/detail/location.hpp"

#include <optional>
#include <tuple>

#include "h3m/error.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/detail/files/system_error.hpp"
#include "h3m/source/paths.hpp"

namespace h3m {
namespace {

namespace fs = std::filesystem;

bool has_directory_entry(const fs::path& path) {
  std::error_code ignored;
  return fs::exists(fs::symlink_status(path, ignored));
}

/// Compares with how the folder's entries are shown, because a real name may hold percent signs too.
std::optional<fs::path> entry_shown_as(const fs::path& folder, const fs::path& name) {
  std::error_code error;
  for (const platform::FolderEntry& entry : platform::folder_entries(folder.empty() ? "." : folder, error)) {
    if (shown_path(entry.name) == to_utf8(name)) return folder / entry.name;
  }
  return std::nullopt;
}

std::optional<fs::path> existing_path(std::string_view text) {
  fs::path literal = to_path(text);
  if (text == "-" || has_directory_entry(literal)) return literal;
  if (text.find('%') == std::string_view::npos) return std::nullopt;
  std::optional<fs::path> found = fs::path();
  for (auto part = literal.begin(); found && part != literal.end(); ++part) {
    found = has_directory_entry(*found / *part) ? *found / *part : entry_shown_as(*found, *part);
  }
  return found;
}

}  // namespace

Location locate(std::string_view typed) {
  const std::string spelled = to_utf8(to_path(typed));  // On Windows, `pack.zip!\a.h3m` is `pack.zip!/a.h3m`.
  const std::string_view path = spelled;
  if (const auto whole = existing_path(path)) return {*whole, ""};
  for (std::size_t end = path.find(inside); end != std::string_view::npos; end = path.find(inside, end + 1)) {
    std::error_code ignored;
    const auto file = existing_path(path.substr(0, end));
    if (file && !fs::is_directory(*file, ignored)) return {*file, std::string(path.substr(end + inside.size()))};
  }
  std::error_code cause;
  std::ignore = fs::status(to_path(path), cause);
  throw Error::of_system(detail::describe(cause)).at(shown_path(to_path(path)));
}

}  // namespace h3m
