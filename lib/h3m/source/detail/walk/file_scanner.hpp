#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "h3m/source/detail/archives/archive_readers.hpp"
#include "h3m/source/detail/walk/listing.hpp"
#include "h3m/source/input.hpp"

namespace h3m::detail {

/// Gives the maps and campaigns in one file on the disk, one at a time. That is the file itself, or the members of an
/// archive. Every failure comes as an InputFile with an error.
class FileScanner {
 public:
  enum class Goal {
    all_documents,
    the_named_file,  ///< Do not look into an archive that the path ends with.
  };

  explicit FileScanner(ListedFile listed, Goal goal = Goal::all_documents) : listed_(std::move(listed)), goal_(goal) {}

  std::optional<InputFile> next();

  /// If true, `next` gives nothing more.
  [[nodiscard]] bool finished() const { return started_ && levels_.empty(); }

  /// Whether the part of the file that was asked for has been seen, with or without maps in it.
  [[nodiscard]] bool found() const { return found_; }

  /// Whether the file was optional, and is no archive.
  [[nodiscard]] bool passed_over() const { return passed_over_; }

  [[nodiscard]] double progress() const { return levels_.empty() ? 1 : levels_.front().reader->progress(); }

  [[nodiscard]] const ListedFile& listed() const { return listed_; }

 private:
  /// An archive being read.
  struct Level {
    std::unique_ptr<ArchiveReader> reader;
    std::string path;
    std::string wanted;  ///< The member or folder that was asked for; empty for all.
    bool done = false;   ///< The one member that was asked for has been read.
  };

  std::optional<InputFile> start();
  std::optional<InputFile> advance();
  std::optional<InputFile> read_member(const std::string& path, const std::string& wanted, bool is_optional = false);
  std::optional<InputFile> enter(const std::string& path, Content content, const std::string& wanted);
  std::optional<InputFile> scenario_of(const std::string& path, Content campaign, const std::string& wanted);
  InputFile failed(std::string path, const Error& error);

  ListedFile listed_;
  Goal goal_;
  SharedBudget budget_;
  std::vector<Level> levels_;
  bool started_ = false;
  bool found_ = false;
  bool passed_over_ = false;
};

/// For a path into an archive or campaign that has no such part.
Error no_such_member(std::string_view path);

/// The size after inflating, from the gzip trailer. If there is no believable trailer, the stored size.
std::uint64_t estimated_size(ByteView stored);

/// No real map is this large after inflating.
inline constexpr std::uint64_t largest_real_map = 32 * limits::mebibyte;

}  // namespace h3m::detail
