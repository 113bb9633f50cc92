#include "h3m/source/archive.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <array>

#include "h3m/source/detail/archive_readers.hpp"
#include "h3m/source/detail/file_names.hpp"
#include "h3m/text/utf8.hpp"

namespace h3m {
namespace detail {
namespace {

bool starts_as_tar(std::string_view bytes) {
  constexpr std::size_t signature_at = 257;
  return bytes.size() > signature_at && bytes.substr(signature_at).starts_with("ustar");
}

/// A map is a gzip stream too, so only the inflated start tells the two apart.
bool inflates_to_tar(ByteView gzip) {
  std::array<std::uint8_t, 512> start{};
  z_stream stream{};
  stream.next_in = const_cast<std::uint8_t*>(gzip.data());
  stream.avail_in = static_cast<uInt>(std::min(gzip.size(), limits::mebibyte));
  stream.next_out = start.data();
  stream.avail_out = start.size();
  if (inflateInit2(&stream, 16 + MAX_WBITS) != Z_OK) throw std::bad_alloc();
  inflate(&stream, Z_SYNC_FLUSH);
  inflateEnd(&stream);
  return starts_as_tar(as_chars(start));
}

std::optional<PackKind> pack_kind_of(ByteView content, NameKind name) {
  const std::string_view bytes = as_chars(content);
  if (bytes.starts_with("\x1F\x8B")) {
    return name != NameKind::document && inflates_to_tar(content) ? std::optional(PackKind::tar) : std::nullopt;
  }
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6") || bytes.starts_with("PK\7\10") ||
      bytes.starts_with("PK00"))
    return PackKind::zip;
  if (bytes.starts_with("7z\xBC\xAF\x27\x1C")) return PackKind::seven_zip;
  if (bytes.starts_with("Rar!\x1A\x07")) return PackKind::rar;
  const bool bzip2_xz_or_zstd =
      bytes.starts_with("BZh") || bytes.starts_with("\3757zXZ") || bytes.starts_with("\x28\xB5\x2F\xFD");
  if (starts_as_tar(bytes) || (bzip2_xz_or_zstd && name != NameKind::document)) return PackKind::tar;
  return std::nullopt;
}

}  // namespace

Error vcmi_document(std::string_view what) {
  return {Fault::unsupported, fmt::format("this is a VCMI {}, a format that only VCMI and its editor read", what)};
}

std::unique_ptr<ArchiveReader> open_archive(const Content& content, std::string_view name, SharedBudget budget) {
  const NameKind name_kind = kind_of_name(name);
  const std::optional<PackKind> pack = pack_kind_of(content.bytes(), name_kind);
  if (name_kind == NameKind::vcmi_document && ascii_lower(name).ends_with(".vcmp"))
    throw vcmi_document("campaign (.vcmp)");
  if (name_kind == NameKind::vcmi_document && pack) throw vcmi_document("map (.vmap)");
  if (pack) return open_pack(content, *pack, std::move(budget));

  // Sounds and videos have no signature, and an uncompressed map starts with a small number as they do.
  const std::optional<GameArchiveKind> game = game_archive_kind(content.bytes(), name);
  if (!game || (game != GameArchiveKind::lod && name_kind == NameKind::document)) return nullptr;
  return open_game_archive(content, *game, std::move(budget));
}

}  // namespace detail

std::unique_ptr<ArchiveReader> ArchiveReader::open(const Content& content, std::string_view name) {
  return detail::open_archive(content, name, std::make_shared<detail::ExpansionBudget>(content.size()));
}

}  // namespace h3m
