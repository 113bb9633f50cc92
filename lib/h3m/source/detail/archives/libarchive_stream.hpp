#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "h3m/error.hpp"
#include "h3m/source/content.hpp"
#include "h3m/source/detail/archives/archive_readers.hpp"
#include "h3m/source/detail/archives/zip_member.hpp"

struct archive;

namespace h3m::detail {

/// An entry as libarchive reports it.
struct LibarchiveEntry {
  std::string stored_name;
  std::optional<std::uint64_t> size;
  bool is_file = false;
  bool encrypted = false;
};

/// What explains a failure better than libarchive's own message.
enum class KnownProblem {
  none,
  volume,          ///< The header says that this is one part of several.
  perhaps_volume,  ///< Only the name says so. A small archive may have just one part.
  rar2_method,
};

/// One pass of libarchive over an archive, with its failures as Errors.
class LibarchiveStream {
 public:
  /// `archive` lies in `content`.
  LibarchiveStream(const Content& content, FoundArchive archive, KnownProblem problem = KnownProblem::none);
  LibarchiveStream(const LibarchiveStream&) = delete;
  LibarchiveStream& operator=(const LibarchiveStream&) = delete;
  ~LibarchiveStream();

  std::optional<LibarchiveEntry> next();

  /// Fills part of the buffer from the current entry. Returns how much, which is 0 at the entry's end.
  std::size_t read(std::span<std::uint8_t> buffer);

  /// More about the current entry, if this is a zip.
  [[nodiscard]] std::optional<ZipMember> zip_member() const;

  /// The error for data that does not unpack.
  [[nodiscard]] Error damage(std::string_view detail) const;

  /// The error for what follows the entry at which libarchive gave up.
  [[nodiscard]] Error rest_is_lost() const;

  /// Whether libarchive has given up on the archive, and not just on one entry.
  [[nodiscard]] bool broken() const { return fatal_error_.has_value(); }

  [[nodiscard]] double progress() const;

 private:
  /// Where libarchive is in the content.
  struct Cursor;

  Error failure(std::int64_t status);
  [[nodiscard]] Error last_error() const;

  ArchiveFormat format_;
  KnownProblem problem_;
  std::unique_ptr<Cursor> cursor_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
  std::size_t data_start_ = 0;        ///< Of the current entry.
  std::optional<Error> fatal_error_;  ///< At which libarchive gave up.
};

/// The refusal of an archive or a member that needs a password.
Error needs_password();

/// The refusal of one part of a multi-volume archive.
Error needs_other_volumes();

}  // namespace h3m::detail
