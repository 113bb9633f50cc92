#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "h3m/error.hpp"
#include "h3m/source/content.hpp"

namespace h3m {

/// A file on the disk that a walk has come to: a map, a campaign or an archive.
struct DiskFile {
  std::string path;    ///< As shown.
  std::string native;  ///< As the system knows it; for `to_path`.
  std::uint64_t size = 0;
  std::int64_t modified = 0;  ///< Nanoseconds since 1970.
};

/// The campaign from which one map was taken.
struct ScenarioOrigin {
  Content campaign;
  std::size_t number = 0;  ///< From 1.
};

/// A file that should be a map or a campaign, from the disk or from an archive.
struct InputFile {
  std::string path;  ///< As shown: `maps/a.h3m`, `pack.zip!/a.h3m`. Valid UTF-8, and works again as input.
  DiskFile disk;     ///< The file itself, or the outermost archive around it.
  Content content;   ///< As stored, so mostly gzip.

  /// Why there is no content. The path may then be that of an archive or a folder. The message does not repeat it.
  std::optional<Error> error;

  /// Set where the path names one map of a campaign, as `saga.h3c!/2` does. `content` is then that map alone.
  std::optional<ScenarioOrigin> scenario;
};

/// The one file that a PATH names, whatever it holds: `a.h3m`, `pack.zip`, `pack.zip!/data.lod`, `-`. Throws an Error
/// that begins with the path, in place of setting `error`.
InputFile open_input(std::string_view path);

/// As `open_input`, for a map or a campaign: an archive stands for the only one in it.
InputFile open_document(std::string_view path);

}  // namespace h3m
