#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/diff/compare.hpp"

namespace h3m::viewer {
struct MapData;
class SpriteLibrary;
}  // namespace h3m::viewer

/// From two paths to all that differs between them.
namespace h3m::diff {

/// The path that stands for a file which is not there, as in git.
inline constexpr std::string_view no_file = "/dev/null";

/// Whether the path is `no_file`. The shell of Git for Windows passes that path as "nul".
bool is_no_file(std::string_view path);

enum class Status { changed, added, removed, renamed, unreadable };
std::string_view word_for(Status status);

/// The minimaps of one version of a map: a PNG as a data URI for each level, at a pixel to a tile.
using Levels = std::vector<std::string>;

/// A map on its own, or one of a campaign, before and after.
struct Scene {
  std::size_t scenario = 0;  ///< As in Change.
  std::string title;
  Levels before;  ///< Empty unless pictures were asked for, and for a map that is not there.
  Levels after;
  std::shared_ptr<const viewer::MapData> old_map;  ///< What `to_html` draws. Null where there are no pictures.
  std::shared_ptr<const viewer::MapData> new_map;
};

struct FileReview {
  Status status = Status::changed;
  std::string old_path;  ///< In a collection, from its root. Empty for a side that lacks the file.
  std::string new_path;
  std::vector<Change> changes;  ///< By scenario, then by kind. The adding, removing or renaming of the file is first.
  std::vector<Scene> scenes;
  std::string error;             ///< If it is unreadable.
  std::size_t filtered_out = 0;  ///< The changes that the filter has left out.

  [[nodiscard]] const std::string& path() const { return new_path.empty() ? old_path : new_path; }
};

struct Review {
  std::string old_path;
  std::string new_path;
  bool is_collection = false;
  std::vector<FileReview> files;  ///< Only those that differ, by path.
  std::size_t unchanged = 0;      ///< With those files that have no change left after the filter.
  std::size_t filtered_out = 0;   ///< In all files.
};

/// Which changes to keep. A change must pass both tests; an empty one lets all pass.
struct Filter {
  /// It is in one of these topics or in one of these subtopics.
  std::vector<Topic> topics;
  std::vector<Subtopic> subtopics;
  /// One of its places is in this rectangle, on a level from that of the first corner to that of the last.
  std::optional<Area> within;
};

struct ReviewOptions {
  Options comparison;
  std::optional<Encoding> old_encoding;  ///< Detected if empty.
  std::optional<Encoding> new_encoding;
  bool pictures = false;
  unsigned jobs = 0;  ///< 0 for all cores.
  Filter filter;
  viewer::SpriteLibrary* sprites = nullptr;  ///< For `h3mdiff --game`. The class is not installed.
};

/// Either document may be null, for a file that is added or removed.
FileReview review_documents(const Document* before, const Document* after, const ReviewOptions& options = {});

/// The whole review of one pair of documents, under these names.
Review review_of_file(std::string old_path, std::string new_path, FileReview file);

/// Two maps, two campaigns, or two folders or archives. An unreadable file of a collection is a finding; any other
/// failure is an Error.
Review review_paths(const std::string& old_path, const std::string& new_path, const ReviewOptions& options = {});

}  // namespace h3m::diff
