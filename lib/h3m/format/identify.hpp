#pragma once

#include <string>

#include "h3m/bytes.hpp"
#include "h3m/error.hpp"

namespace h3m {

enum class FileKind {
  map,  ///< By its first word; it may yet be damaged or of a newer version.
  campaign,
  vcmi_map,      ///< A .vmap: a zip, but not one to look for maps in.
  archive,       ///< zip, 7z, rar or tar, compressed or not.
  game_archive,  ///< LOD or PAC.
  other,
};

struct Identity {
  FileKind kind = FileKind::other;
  std::string description;  ///< Completes "it is": "a saved game", "an HTML page, probably from a failed download".
  Fault fault = Fault::not_a_map;  ///< How to report it where a map is expected.
};

/// What a file is, by its content. It looks through gzip, but inflates only the first bytes.
Identity identify(ByteView file);

}  // namespace h3m
