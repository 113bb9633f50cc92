#pragma once

#include <span>
#include <string_view>

namespace h3m::detail {

/// A file of the source tree, compiled in by `h3mkit_embed` so that installed commands need no data folder.
struct EmbeddedFile {
  std::string_view name;  ///< Without its folder.
  std::string_view content;
};

/// The content of the file with that name; empty if there is none.
inline std::string_view embedded_content(std::span<const EmbeddedFile> files, std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.content;
  }
  return {};
}

}  // namespace h3m::detail
