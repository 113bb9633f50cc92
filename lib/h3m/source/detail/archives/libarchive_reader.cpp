#include <algorithm>
#include <utility>

#include "h3m/source/detail/archives/archive_readers.hpp"
#include "h3m/source/detail/archives/deflate64.hpp"
#include "h3m/source/detail/archives/libarchive_stream.hpp"
#include "h3m/source/detail/archives/member_names.hpp"
#include "h3m/source/detail/archives/rar_headers.hpp"
#include "h3m/source/detail/files/file_access.hpp"

namespace h3m::detail {
namespace {

/// What is known of an archive before any of it is unpacked.
struct ZipDirectory {
  std::vector<std::string> names;
  std::uint64_t claimed_bytes = 0;  ///< Of the members that are not too large on their own.
};

/// A zip can be listed without unpacking anything. Damage is reported later, when the members are read.
ZipDirectory directory_of_zip(const Content& content, FoundArchive zip, UnpackBudget& budget) {
  ZipDirectory directory;
  try {
    LibarchiveStream stream(content, zip);
    while (std::optional<LibarchiveEntry> entry = stream.next()) {
      budget.spend(UnpackBudget::per_member);
      directory.names.push_back(std::move(entry->stored_name));
      if (entry->size <= limits::file_bytes) directory.claimed_bytes += entry->size.value_or(0);
    }
  } catch (const Error& error) {
    if (budget.exhausted() || error.is_system_fault()) throw;
  }
  return directory;
}

/// The first part of a zip has a mark and no end. The last part has an end with its number, but a number alone may be
/// a mistake of the program that wrote it.
bool is_zip_volume(ByteView zip, std::size_t entries_found) {
  const std::optional<ZipEnd> end = find_zip_end(zip);
  return end ? end->is_later_part && entries_found < end->entries : as_chars(zip).starts_with("PK\7\10");
}

class LibarchiveReader final : public ArchiveReader {
 public:
  LibarchiveReader(Content content, FoundArchive archive, KnownProblem problem, MemberNames names, SharedBudget budget)
      : content_(std::move(content)),
        archive_(archive),
        problem_(problem),
        stream_(std::in_place, content_, archive, problem),
        names_(std::move(names)),
        budget_(std::move(budget)) {}

  [[nodiscard]] std::string_view kind() const override { return format_name(archive_.format); }

  std::optional<ArchiveMember> next() override {
    do {
      if (stream_->broken()) resume();
      // Except in a zip, libarchive may have to unpack a member to skip it.
      if (archive_.format != ArchiveFormat::zip) budget_->spend(std::exchange(unread_, 0));
      budget_->spend(UnpackBudget::per_member);
      std::optional<LibarchiveEntry> entry = stream_->next();
      // A part may end between two members.
      if (!entry && problem_ == KnownProblem::volume) throw needs_other_volumes();
      if (!entry) return std::nullopt;
      entry_ = std::move(*entry);
      ++entries_passed_;
      unread_ = entry_.size.value_or(0);
    } while (!entry_.is_file);
    return ArchiveMember{names_.next(entry_.stored_name), entry_.size, !entry_.stored_name.empty()};
  }

  Bytes read() override {
    if (entry_.encrypted) throw needs_password();
    if (entry_.size > limits::file_bytes) throw file_too_large();
    if (const std::optional<ZipMember> zip = stream_->zip_member(); zip && zip->is_deflate64) return inflate64(*zip);
    // The size in the header may be wrong, so memory is used only as the data arrives.
    Bytes bytes;
    bytes.reserve(static_cast<std::size_t>(entry_.size.value_or(0)) + 1);
    for (;;) {
      const std::size_t size = bytes.size();
      const std::size_t room = bytes.capacity() - size;
      bytes.resize(size + (room > 0 ? std::min(room, piece_size) : piece_size));
      const std::size_t added = stream_->read(std::span(bytes).subspan(size));
      bytes.resize(size + added);
      if (added == 0) return bytes;
      unread_ -= std::min<std::uint64_t>(unread_, added);
      budget_->spend(added);
      if (bytes.size() > limits::file_bytes) throw file_too_large();
    }
  }

  [[nodiscard]] double progress() const override { return stream_->progress(); }

 private:
  static constexpr std::size_t piece_size = limits::mebibyte / 4;

  Bytes inflate64(const ZipMember& member) {
    Inflated inflated =
        inflate64_up_to(member.data, static_cast<std::size_t>(entry_.size.value_or(limits::file_bytes)));
    budget_->spend(std::max(inflated.data.size(), inflated.used));
    if (inflated.ended && member.has_checksum_of(inflated.data, inflated.used)) return std::move(inflated.data);
    if (inflated.data.size() == limits::file_bytes) throw file_too_large();
    throw stream_->damage("its Deflate64 data does not unpack");
  }

  /// libarchive gives up at a damaged member, but in a zip the others do not depend on it. So start again behind it.
  void resume() {
    if (archive_.format != ArchiveFormat::zip) throw stream_->rest_is_lost();
    budget_->spend(entries_passed_ * UnpackBudget::per_member);
    stream_.emplace(content_, archive_, problem_);
    for (std::size_t i = 0; i < entries_passed_; ++i) stream_->next();
  }

  Content content_;
  FoundArchive archive_;
  KnownProblem problem_;
  std::optional<LibarchiveStream> stream_;
  MemberNames names_;
  SharedBudget budget_;
  LibarchiveEntry entry_;
  std::size_t entries_passed_ = 0;
  std::uint64_t unread_ = 0;
};

}  // namespace

std::unique_ptr<ArchiveReader> open_with_libarchive(Content content, FoundArchive archive, bool named_as_volume,
                                                    SharedBudget budget) {
  const RarFeatures rar = rar_features(archive.bytes);
  if (rar.is_encrypted) throw needs_password();
  KnownProblem problem = rar.has_rar2_method ? KnownProblem::rar2_method : KnownProblem::none;
  if (named_as_volume) problem = KnownProblem::perhaps_volume;
  if (rar.is_volume) problem = KnownProblem::volume;

  MemberNames names;
  if (archive.format == ArchiveFormat::zip) {
    const ZipDirectory directory = directory_of_zip(content, archive, *budget);
    budget->require(directory.claimed_bytes);
    names = MemberNames(directory.names);
    if (is_zip_volume(archive.bytes, directory.names.size())) problem = KnownProblem::volume;
  }
  return std::make_unique<LibarchiveReader>(std::move(content), archive, problem, std::move(names), std::move(budget));
}

}  // namespace h3m::detail
