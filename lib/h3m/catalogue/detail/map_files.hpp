#pragma once

#include <string>
#include <vector>

#include "h3m/catalogue/detail/contents.hpp"
#include "h3m/catalogue/detail/site_folder.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/source/walk.hpp"

namespace h3m::catalogue {

/// A file that the index has, and that cannot be read now.
struct MissingFile {
  std::string path;
  std::string cause;
};

/// Writes what needs the maps themselves: their pictures, their data for the viewer, and the downloads. It opens only
/// the files whose results the folder lacks, and uses only bytes that have the hash in the index. It sets
/// `has_picture`, `data_stamp` and `has_download`. A map that is missing gets data with its findings alone.
std::vector<MissingFile> write_map_files(Contents& contents, SiteFolder& folder, const lint::RuleSet& rules,
                                         bool with_downloads, WalkOptions walk);

}  // namespace h3m::catalogue
