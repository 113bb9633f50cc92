#include "h3m/source/detail/walk/name_kind.hpp"

#include <algorithm>
#include <initializer_list>

#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {

NameKind kind_of_name(std::string_view path) {
  const std::string name = ascii_lower(path.substr(path.rfind('/') + 1));
  const auto ends_in = [&](std::initializer_list<std::string_view> extensions) {
    return std::any_of(extensions.begin(), extensions.end(), [&](std::string_view end) { return name.ends_with(end); });
  };
  // macOS keeps the attributes of a.h3m in ._a.h3m.
  if (name.starts_with("._")) return NameKind::skipped;
  if (ends_in({".h3m", ".h3c", ".tut", ".h3m.gz", ".h3c.gz"})) return NameKind::document;
  if (ends_in({".vmap", ".vcmp"})) return NameKind::vcmi_document;
  if (ends_in({".snd", ".vid"})) return NameKind::media_archive;
  if (ends_in({".exe"})) return NameKind::program;
  // The first part stands for all.
  if (ends_in({".zip.001", ".7z.001", ".rar.001"})) return NameKind::archive;
  if (ends_in({".zip", ".7z", ".rar", ".lod", ".pac", ".tar", ".tgz", ".tbz2", ".txz", ".tar.gz", ".tar.bz2", ".tar.xz",
               ".tar.zst"})) {
    return NameKind::archive;
  }
  return NameKind::skipped;
}

bool is_volume_name(std::string_view path) {
  std::string name = ascii_lower(path);
  std::ranges::replace_if(name, [](char c) { return c >= '0' && c <= '9'; }, '0');
  return std::ranges::any_of(std::initializer_list<std::string_view>{".zip.000", ".0z.000", ".rar.000", ".z00", ".r00"},
                             [&](std::string_view end) { return name.ends_with(end); });
}

bool is_skipped_folder(std::string_view name) {
  const std::string lower = ascii_lower(name);
  return lower == "__macosx" || lower == ".git" || lower == ".hg" || lower == ".svn" || lower == "$recycle.bin" ||
         lower == "system volume information" || lower == "lost+found";
}

bool lies_in_skipped_folder(std::string_view path) {
  for (std::size_t end = path.find('/'); end != std::string_view::npos; end = path.find('/')) {
    if (is_skipped_folder(path.substr(0, end))) return true;
    path.remove_prefix(end + 1);
  }
  return false;
}

}  // namespace h3m::detail
