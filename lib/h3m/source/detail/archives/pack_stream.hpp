#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "h3m/error.hpp"
#include "h3m/source/content.hpp"
#include "h3m/source/detail/archives/archive_readers.hpp"

struct archive;

namespace h3m::detail {

/// An entry as libarchive reports it.
struct PackEntry {
  std::string stored_name;
  std::optional<std::uint64_t> size;
  bool is_file = false;
  bool encrypted = false;
};

/// One pass of libarchive over an archive, with its failures as Errors.
class PackStream {
 public:
  PackStream(Content content, PackKind kind);
  PackStream(const PackStream&) = delete;
  PackStream& operator=(const PackStream&) = delete;
  ~PackStream();

  std::optional<PackEntry> next();

  /// Fills part of the buffer from the current entry. Returns how much, which is 0 at the entry's end.
  std::size_t read(std::span<std::uint8_t> buffer);

  /// Whether libarchive has given up on the archive, and not just on one entry.
  [[nodiscard]] bool broken() const { return broken_; }

  [[nodiscard]] double progress() const;

 private:
  /// Where libarchive is in the content.
  struct Cursor;

  Error failure(std::int64_t status);

  PackKind kind_;
  std::unique_ptr<Cursor> cursor_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
  bool broken_ = false;
};

std::string_view pack_label(PackKind kind);

/// The refusal of an archive or a member that needs a password.
Error needs_password();

}  // namespace h3m::detail
