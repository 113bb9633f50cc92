#include "h3m/source/detail/archives/archive.hpp"

#include <utility>

#include "h3m/format/detail/gzip_member.hpp"
#include "h3m/format/detail/refusal.hpp"
#include "h3m/source/detail/archives/archive_readers.hpp"
#include "h3m/source/detail/archives/libarchive_stream.hpp"
#include "h3m/source/detail/files/file_access.hpp"
#include "h3m/source/detail/walk/name_kind.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace detail {
namespace {

std::optional<ArchiveFormat> format_by_signature(ByteView content, NameKind name) {
  const std::string_view bytes = as_chars(content);
  if (is_gzip(content)) {
    // A map is a gzip stream too, so only the inflated start tells the two apart.
    const bool is_tar = name != NameKind::document && starts_as_tar(as_chars(peek_gzip(content, 512)));
    return is_tar ? std::optional(ArchiveFormat::tar) : std::nullopt;
  }
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6") || bytes.starts_with("PK\7\10") ||
      bytes.starts_with("PK00"))
    return ArchiveFormat::zip;
  if (bytes.starts_with("7z\xBC\xAF\x27\x1C")) return ArchiveFormat::seven_zip;
  if (bytes.starts_with("Rar!\x1A\x07")) return ArchiveFormat::rar;
  const bool bzip2_xz_or_zstd =
      bytes.starts_with("BZh") || bytes.starts_with("\3757zXZ") || bytes.starts_with("\x28\xB5\x2F\xFD");
  if (starts_as_tar(bytes) || (bzip2_xz_or_zstd && name != NameKind::document)) return ArchiveFormat::tar;
  return std::nullopt;
}

/// Reads an archive that is mapped from the disk, where another program can change it.
class MappedArchiveReader final : public ArchiveReader {
 public:
  MappedArchiveReader(Content content, std::unique_ptr<ArchiveReader> reader)
      : content_(std::move(content)), reader_(std::move(reader)) {}

  [[nodiscard]] std::string_view kind() const override { return reader_->kind(); }
  [[nodiscard]] std::string_view remark() const override { return reader_->remark(); }
  [[nodiscard]] double progress() const override { return reader_->progress(); }
  void suggest_name(std::string_view name) override { reader_->suggest_name(name); }

  std::optional<ArchiveMember> next() override {
    return read_unchanged(content_, [&] { return reader_->next(); });
  }

  Bytes read() override {
    return read_unchanged(content_, [&] { return reader_->read(); });
  }

 private:
  Content content_;
  std::unique_ptr<ArchiveReader> reader_;
};

/// The parts of an archive after the first start anywhere in the data. Only the last part of a zip has a mark.
bool is_later_volume(ByteView content, std::string_view name) {
  const std::optional<ZipEnd> zip = ascii_lower(name).ends_with(".zip") ? find_zip_end(content) : std::nullopt;
  return (is_volume_name(name) || (zip && zip->is_later_part)) && identify(content).kind == FileKind::other;
}

std::unique_ptr<ArchiveReader> choose_reader(const Content& content, std::string_view name, SharedBudget budget) {
  if (is_later_volume(content.bytes(), name)) throw needs_other_volumes();
  const NameKind name_kind = kind_of_name(name);
  const std::optional<ArchiveFormat> format = format_by_signature(content.bytes(), name_kind);
  // A .vcmp need not be a zip.
  const bool is_vcmi_by_name = name_kind == NameKind::vcmi_document && (format || ascii_lower(name).ends_with(".vcmp"));
  if (is_vcmi_by_name || (format == ArchiveFormat::zip && identify(content.bytes()).kind == FileKind::vcmi_map))
    throw vcmi_refusal();
  const std::optional<FoundArchive> found =
      format ? FoundArchive{*format, content.bytes()} : archive_in_program(content.bytes());
  if (found) return open_with_libarchive(content, *found, is_volume_name(name), std::move(budget));

  // Some archives of the game have no signature, and an uncompressed map starts with a small number as they do.
  const std::optional<GameArchiveKind> game = game_archive_kind(content.bytes(), name);
  if (!game || (name_kind == NameKind::document && identify(content.bytes()).kind != FileKind::game_archive))
    return nullptr;
  return open_game_archive(content, *game, std::move(budget));
}

}  // namespace

std::unique_ptr<ArchiveReader> open_archive(const Content& content, std::string_view name, SharedBudget budget) {
  auto reader = read_unchanged(content, [&] { return choose_reader(content, name, std::move(budget)); });
  if (!reader || !content.is_mapped()) return reader;
  return std::make_unique<MappedArchiveReader>(content, std::move(reader));
}

}  // namespace detail

std::unique_ptr<ArchiveReader> ArchiveReader::open(const Content& content, std::string_view name) {
  return detail::open_archive(content, name, std::make_shared<detail::UnpackBudget>(content.size()));
}

}  // namespace h3m
