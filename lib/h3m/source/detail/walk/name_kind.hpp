#pragma once

#include <string_view>

namespace h3m::detail {

/// What a file in a folder or archive is, going by its name.
enum class NameKind {
  skipped,
  document,       ///< A map or a campaign.
  vcmi_document,  ///< Not read, but reported.
  archive,
  program,        ///< It may be a self-extracting archive.
  media_archive,  ///< The game's sounds or videos.
};

/// By the extension, in any letter case. `path` has forward slashes.
NameKind kind_of_name(std::string_view path);

/// Whether the name is that of one part of a multi-volume archive: `a.7z.002`, `a.z01`, `a.r00`.
bool is_volume_name(std::string_view path);

/// A folder of the system or of a tool, whose files only look like maps: `__MACOSX`, `.git`.
bool is_skipped_folder(std::string_view name);

/// Whether any folder on the path is such a folder.
bool lies_in_skipped_folder(std::string_view path);

}  // namespace h3m::detail
