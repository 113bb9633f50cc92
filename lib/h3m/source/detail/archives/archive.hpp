#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "h3m/bytes.hpp"
#include "h3m/source/content.hpp"

namespace h3m {

/// A file in an archive. Folders and links are not members.
struct ArchiveMember {
  /// In UTF-8 with forward slashes, and unique: a second "a.h3m" is "a (2).h3m". Not safe as a path on the disk.
  std::string name;
  std::optional<std::uint64_t> size;  ///< After unpacking, as the archive claims it.
  bool has_true_name = true;  ///< False if the archive gives no name, so that `name` says nothing of the content.
};

/// Goes once through a zip, 7z, rar, tar, LOD, PAC, SND or VID, in stored order.
class ArchiveReader {
 public:
  /// Null if the content is no archive; its name only helps where the content has no signature. Throws an Error for
  /// a damaged archive, and for a VCMI map or campaign, which is a zip but no collection.
  static std::unique_ptr<ArchiveReader> open(const Content& content, std::string_view name);

  virtual ~ArchiveReader() = default;

  /// "zip", "7z", "rar", "tar", "LOD", "SND" or "VID".
  [[nodiscard]] virtual std::string_view kind() const = 0;

  /// What a reader of the listing should know about this kind of archive. Mostly empty.
  [[nodiscard]] virtual std::string_view remark() const { return {}; }

  /// For an archive that stores only the hashes of names: the member with the hash of this name gets the name.
  virtual void suggest_name(std::string_view /*name*/) {}

  /// The next member, or nothing at the end. After an Error the rest of the archive is lost.
  virtual std::optional<ArchiveMember> next() = 0;

  /// The content of the member that `next` gave last. Call it at most once. After an Error, `next` still works.
  virtual Bytes read() = 0;

  /// How much of the archive has been read, from 0 to 1.
  [[nodiscard]] virtual double progress() const = 0;
};

}  // namespace h3m
