#include <algorithm>
#include <utility>

#include "h3m/source/detail/archives/archive_readers.hpp"
#include "h3m/source/detail/archives/member_names.hpp"
#include "h3m/source/detail/archives/pack_stream.hpp"
#include "h3m/source/detail/archives/rar5.hpp"
#include "h3m/source/detail/files/file_access.hpp"

namespace h3m::detail {
namespace {

/// What is known of an archive before any of it is unpacked.
struct PackDirectory {
  std::vector<std::string> names;
  std::uint64_t claimed_bytes = 0;  ///< Of the members that are not too large on their own.
};

/// A zip can be listed without unpacking anything. Damage is left for the real pass to report, in its place.
PackDirectory directory_of_zip(const Content& content, ExpansionBudget& budget) {
  PackDirectory directory;
  try {
    PackStream stream(content, PackKind::zip);
    while (std::optional<PackEntry> entry = stream.next()) {
      budget.spend(ExpansionBudget::per_member);
      directory.names.push_back(std::move(entry->stored_name));
      if (entry->size <= limits::file_bytes) directory.claimed_bytes += entry->size.value_or(0);
    }
  } catch (const Error&) {
    if (budget.exhausted()) throw;
  }
  return directory;
}

class PackReader final : public ArchiveReader {
 public:
  PackReader(Content content, PackKind kind, MemberNames names, SharedBudget budget)
      : content_(std::move(content)),
        stream_(std::in_place, content_, kind),
        kind_(kind),
        names_(std::move(names)),
        budget_(std::move(budget)) {}

  [[nodiscard]] std::string_view kind() const override { return pack_label(kind_); }

  std::optional<ArchiveMember> next() override {
    do {
      if (stream_->broken()) resume();
      // Outside a zip, passing over a member can mean unpacking it.
      if (kind_ != PackKind::zip) budget_->spend(std::exchange(unread_, 0));
      budget_->spend(ExpansionBudget::per_member);
      std::optional<PackEntry> entry = stream_->next();
      if (!entry) return std::nullopt;
      entry_ = std::move(*entry);
      ++entries_passed_;
      unread_ = entry_.size.value_or(0);
    } while (!entry_.is_file);
    return ArchiveMember{names_.next(entry_.stored_name), entry_.size};
  }

  Bytes read() override {
    if (entry_.encrypted) throw needs_password();
    if (entry_.size > limits::file_bytes) throw file_too_large();
    // The claimed size is only a hint: memory is touched as the data really comes.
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

  /// libarchive gives up at a damaged member, but in a zip the others do not depend on it. So start again behind it.
  void resume() {
    if (kind_ != PackKind::zip)
      throw Error(Fault::container, "the rest of the archive, if there is more, cannot be read");
    budget_->spend(entries_passed_ * ExpansionBudget::per_member);
    stream_.emplace(content_, kind_);
    for (std::size_t i = 0; i < entries_passed_; ++i) stream_->next();
  }

  Content content_;
  std::optional<PackStream> stream_;
  PackKind kind_;
  MemberNames names_;
  SharedBudget budget_;
  PackEntry entry_;
  std::size_t entries_passed_ = 0;
  std::uint64_t unread_ = 0;
};

}  // namespace

std::unique_ptr<ArchiveReader> open_pack(Content content, PackKind kind, SharedBudget budget) {
  if (is_encrypted_rar5(content.bytes())) throw needs_password();
  MemberNames names;
  if (kind == PackKind::zip) {
    const PackDirectory directory = directory_of_zip(content, *budget);
    budget->require(directory.claimed_bytes);
    names = MemberNames(directory.names);
  }
  return std::make_unique<PackReader>(std::move(content), kind, std::move(names), std::move(budget));
}

}  // namespace h3m::detail
