#include "h3m/catalogue/detail/map_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/catalogue/detail/viewer_data.hpp"
#include "h3m/index/hashes.hpp"
#include "h3m/picture/minimap.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/load.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/version.hpp"

namespace h3m::catalogue {
namespace {

/// The name of a download has the hash of its bytes, so it never goes out of date.
constexpr std::uint64_t download_stamp = 1;

std::uint64_t picture_stamp() { return index::hash_of(as_bytes(version())); }

/// What the folder lacks of one source file.
struct FileJob {
  SourceFile* file = nullptr;
  std::map<int, std::size_t> pages;  ///< By the number in the campaign.
  bool needs_download = false;
  std::atomic<bool> is_taken = false;
  std::vector<std::string> disk_files;  ///< Where it was looked for.
};

struct DrawnMap {
  int scenario = 0;
  std::string data;
  Bytes picture;
};

/// On its way from a thread to the folder.
struct ReadFile {
  std::string disk_file;
  std::optional<Error> error;
  FileJob* job = nullptr;
  Content content;
  std::vector<DrawnMap> maps;
};

/// The file on the disk that a path leads to or into.
std::optional<std::string> disk_file_of(const std::string& path) try {
  const std::filesystem::path file = locate(path).on_disk;
  std::error_code unknown;
  if (file == "-" || !std::filesystem::is_regular_file(file, unknown)) return std::nullopt;
  return to_utf8(file);
} catch (const Error&) {
  return std::nullopt;
}

class MapFileWriter {
 public:
  MapFileWriter(Contents& contents, SiteFolder& folder, const lint::RuleSet& rules)
      : contents_(contents), folder_(folder), rules_(rules), has_data_(contents.pages.size()) {}

  std::vector<MissingFile> run(bool with_downloads, WalkOptions walk) {
    std::set<std::string> disk_files;
    for (SourceFile& file : contents_.files) {
      if (const FileJob* job = plan(file, with_downloads))
        disk_files.insert(job->disk_files.begin(), job->disk_files.end());
    }
    walk.on_archive_without_maps = nullptr;
    for_each_file(
        std::vector(disk_files.begin(), disk_files.end()), walk, [this](const InputFile& file) { return read(file); },
        [this](const ReadFile& file) { store(file); });
    return write_missing();
  }

 private:
  /// Null if there is nothing to do.
  const FileJob* plan(SourceFile& file, bool with_downloads) {
    std::map<int, std::size_t> pages;
    for (const std::size_t index : file.pages) {
      Page& page = contents_.pages[index];
      if (!page.map) continue;
      page.data_stamp = viewer_data_stamp(page, rules_);
      page.has_picture = folder_.keep(picture_file(page), picture_stamp());
      has_data_[index] = folder_.keep(viewer_data_file(page), page.data_stamp);
      if (!has_data_[index] || !page.has_picture) pages[page.scenario] = index;
    }
    const bool wants_download = with_downloads && !file.pages.empty();
    file.has_download = wants_download && folder_.keep(download_file(file), download_stamp);
    if (pages.empty() && file.has_download == wants_download) return nullptr;

    FileJob& job = jobs_[file.hash];
    job.file = &file;
    job.pages = std::move(pages);
    job.needs_download = wants_download && !file.has_download;
    for (const Copy& copy : file.copies) {
      // If the whole collection has moved together with its index, the relative path still leads to the file.
      std::optional<std::string> disk_file = disk_file_of(copy.location);
      if (!disk_file) disk_file = disk_file_of(copy.path);
      if (disk_file) job.disk_files.push_back(std::move(*disk_file));
    }
    return &job;
  }

  /// The only member that runs on other threads. It reads no more of a job than `plan` has set, until it has taken it.
  ReadFile read(const InputFile& file) {
    ReadFile result{.disk_file = file.disk.native, .error = file.error};
    if (file.error) return result;
    const auto found = jobs_.find(fmt::format("{:016x}", index::hash_of(file.content.bytes())));
    if (found == jobs_.end() || found->second.is_taken.exchange(true)) return result;
    result.job = &found->second;
    result.content = file.content;
    if (result.job->pages.empty()) return result;
    visit_file(file, std::nullopt,
               {.on_map = [&](LoadedMap&& loaded) { draw(std::move(loaded), result); },
                .on_failure = [&](LoadFailure&& failure) { result.error = failure.error; }});
    return result;
  }

  void draw(LoadedMap loaded, ReadFile& result) const {
    const int scenario = loaded.campaign ? std::stoi(loaded.path.substr(loaded.path.rfind('/') + 1)) : 0;
    const auto wanted = result.job->pages.find(scenario);
    if (wanted == result.job->pages.end()) return;
    const Page& page = contents_.pages[wanted->second];
    // The index may have been made with --encoding.
    if (const auto encoding = parse_encoding(page.map->encoding); encoding && *encoding != loaded.text.encoding())
      loaded.text = TextDecoder(*encoding);
    try {
      const Image picture = loaded.map.tiles.empty() ? Image(1, 1) : Minimap(loaded.map, 1).levels().front();
      result.maps.push_back({scenario, viewer_data(page, rules_, &loaded), to_png(picture)});
    } catch (const Error& error) {
      result.error = error;
    }
  }

  void store(const ReadFile& file) {
    if (file.error) errors_.emplace(file.disk_file, file.error->what());
    if (file.job == nullptr) return;
    for (const DrawnMap& map : file.maps) {
      const std::size_t index = file.job->pages.extract(map.scenario).mapped();
      Page& page = contents_.pages[index];
      folder_.write(viewer_data_file(page), map.data, page.data_stamp);
      folder_.write(picture_file(page), as_chars(map.picture), picture_stamp());
      page.has_picture = true;
    }
    if (std::exchange(file.job->needs_download, false)) {
      folder_.write(download_file(*file.job->file), as_chars(file.content.bytes()), download_stamp);
      file.job->file->has_download = true;
    }
  }

  std::vector<MissingFile> write_missing() {
    std::vector<MissingFile> missing;
    for (const auto& [hash, job] : jobs_) {
      if (job.pages.empty() && !job.needs_download) continue;
      missing.push_back({job.file->copies.front().path, cause_of(job)});
      for (const auto& [scenario, index] : job.pages) {
        if (has_data_[index]) continue;
        Page& page = contents_.pages[index];
        page.data_stamp = 0;
        folder_.write(viewer_data_file(page), viewer_data(page, rules_, nullptr));
      }
    }
    std::ranges::sort(missing, {}, &MissingFile::path);
    return missing;
  }

  [[nodiscard]] std::string cause_of(const FileJob& job) const {
    if (job.disk_files.empty()) return "the file is not there any more";
    const auto error = errors_.find(job.disk_files.front());
    return error != errors_.end() ? error->second : "the file has changed since it was indexed";
  }

  Contents& contents_;
  SiteFolder& folder_;
  const lint::RuleSet& rules_;
  std::vector<bool> has_data_;                 ///< For each page: the folder had its data before this run.
  std::map<std::string, FileJob> jobs_;        ///< By the hash of the file.
  std::map<std::string, std::string> errors_;  ///< The first of each file on the disk.
};

}  // namespace

std::vector<MissingFile> write_map_files(Contents& contents, SiteFolder& folder, const lint::RuleSet& rules,
                                         bool with_downloads, WalkOptions walk) {
  return MapFileWriter(contents, folder, rules).run(with_downloads, std::move(walk));
}

}  // namespace h3m::catalogue
