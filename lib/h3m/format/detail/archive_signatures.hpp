#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "h3m/bytes.hpp"

/// How archives are recognised, without unpacking them.
namespace h3m::detail {

/// The archives that libarchive reads.
enum class ArchiveFormat { zip, seven_zip, rar, tar };

/// "zip", "7z", "rar" or "tar".
std::string_view format_name(ArchiveFormat format);

inline bool starts_as_tar(std::string_view file) { return file.size() > 257 && file.substr(257).starts_with("ustar"); }

/// An archive, and where it lies in its file.
struct FoundArchive {
  ArchiveFormat format;
  ByteView bytes;
};

/// The archive in a self-extracting program for Windows or Linux.
std::optional<FoundArchive> archive_in_program(ByteView file);

/// The record at the end of a zip.
struct ZipEnd {
  std::size_t end;      ///< Where it ends, with its comment.
  std::size_t entries;  ///< In all parts.
  bool is_later_part;   ///< The zip begins in another file.
};

std::optional<ZipEnd> find_zip_end(ByteView file);

/// These games have archives with the same signature and extension as Heroes III, and another layout.
bool is_might_and_magic_lod(ByteView file);

inline constexpr const char* might_and_magic_archive = "an archive of Might and Magic VI to VIII, not of Heroes III";

}  // namespace h3m::detail
