#pragma once

#include <optional>
#include <string>

#include "h3m/bytes.hpp"
#include "h3m/source/load.hpp"

/// The files that git hands to a driver. They have temporary names, and may be pointers into Git LFS.
namespace h3m::cli {

struct GitVersion {
  Document document;
  bool was_lfs_pointer = false;
};

/// As `load_document`, but a pointer stands for its content, which Git LFS downloads if it must. The document's path is
/// `shown_name`, and every Error begins with it.
GitVersion load_git_version(const std::string& path, const std::string& shown_name, std::optional<Encoding> encoding);

/// Gives the content to Git LFS, in the repository of the current folder, and returns the pointer to it.
Bytes store_in_lfs(ByteView content);

}  // namespace h3m::cli
