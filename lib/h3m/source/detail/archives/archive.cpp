#include "h3m/source/detail/archives/archive.hpp"

#include "h3m/format/detail/gzip_member.hpp"
#include "h3m/format/detail/refusal.hpp"
#include "h3m/source/detail/archives/archive_readers.hpp"
#include "h3m/source/detail/walk/name_kind.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace detail {
namespace {

bool starts_as_tar(std::string_view bytes) {
  constexpr std::size_t signature_at = 257;
  return bytes.size() > signature_at && bytes.substr(signature_at).starts_with("ustar");
}

std::optional<PackKind> pack_kind_of(ByteView content, NameKind name) {
  const std::string_view bytes = as_chars(content);
  if (is_gzip(content)) {
    // A map is a gzip stream too, so only the inflated start tells the two apart.
    const bool is_tar = name != NameKind::document && starts_as_tar(as_chars(peek_gzip(content, 512)));
    return is_tar ? std::optional(PackKind::tar) : std::nullopt;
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

std::unique_ptr<ArchiveReader> open_archive(const Content& content, std::string_view name, SharedBudget budget) {
  const NameKind name_kind = kind_of_name(name);
  const std::optional<PackKind> pack = pack_kind_of(content.bytes(), name_kind);
  // A .vcmp need not be a zip.
  const bool is_vcmi_by_name = name_kind == NameKind::vcmi_document && (pack || ascii_lower(name).ends_with(".vcmp"));
  if (is_vcmi_by_name || (pack == PackKind::zip && identify(content.bytes()).kind == FileKind::vcmi_map))
    throw vcmi_refusal();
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
