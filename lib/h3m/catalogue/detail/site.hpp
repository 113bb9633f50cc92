#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "h3m/catalogue/detail/map_files.hpp"
#include "h3m/catalogue/detail/site_folder.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/source/walk.hpp"

namespace h3m::catalogue {

struct SiteOptions {
  std::string title = "Heroes III maps";
  bool downloads = false;  ///< Copy the maps into the catalogue.
  bool paths = false;      ///< Show each path of a map, not only the name of its file.
  bool force = false;      ///< Replace files that are not the catalogue's own.
  WalkOptions walk;
  std::function<void()> on_wait;  ///< Another run is writing to the folder.
};

struct SiteSummary {
  std::size_t maps = 0;  ///< Copies count once.
  std::size_t campaigns = 0;
  std::size_t unreadable_files = 0;  ///< Those that the index could not read to the end.
  FileCounts files;
  std::vector<MissingFile> missing;
};

/// Writes the catalogue of an index into a folder, or brings it up to date. `rules` explain the findings of the index.
/// The index is closed as soon as it has been read, so that an update need not wait for the catalogue.
SiteSummary write_site(const std::filesystem::path& index, const std::filesystem::path& folder,
                       const lint::RuleSet& rules, const SiteOptions& options = {});

}  // namespace h3m::catalogue
