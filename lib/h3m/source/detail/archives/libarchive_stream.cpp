#include "h3m/source/detail/archives/libarchive_stream.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>

#include "h3m/source/detail/files/file_access.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/encoding.hpp"

// Loading libarchive and the ten libraries behind it is a quarter of a command's work on one small map. Where the build
// has found it among the system's libraries, it is loaded when the first archive turns up.
#ifdef H3MKIT_LIBARCHIVE_FILE
#define H3M_LIBARCHIVE(function)                                                                \
  [] {                                                                                          \
    static void* const address = platform::library_function(H3MKIT_LIBARCHIVE_FILE, #function); \
    return reinterpret_cast<decltype(&(function))>(address);                                    \
  }()
#else
#define H3M_LIBARCHIVE(function) function
#endif

namespace h3m::detail {
namespace {

/// Only the expected format, so that a damaged zip is not mistaken for something else.
void enable_format(archive* reader, ArchiveFormat format) {
  switch (format) {
    case ArchiveFormat::zip:
      H3M_LIBARCHIVE(archive_read_support_format_zip)(reader);
      // Otherwise libarchive on macOS merges __MACOSX into the entries.
      H3M_LIBARCHIVE(archive_read_set_format_option)(reader, "zip", "mac-ext", nullptr);
      break;
    case ArchiveFormat::seven_zip: H3M_LIBARCHIVE(archive_read_support_format_7zip)(reader); break;
    case ArchiveFormat::rar:
      H3M_LIBARCHIVE(archive_read_support_format_rar)(reader);
      H3M_LIBARCHIVE(archive_read_support_format_rar5)(reader);
      break;
    case ArchiveFormat::tar:
      H3M_LIBARCHIVE(archive_read_support_format_tar)(reader);
      H3M_LIBARCHIVE(archive_read_support_filter_gzip)(reader);
      H3M_LIBARCHIVE(archive_read_support_filter_bzip2)(reader);
      H3M_LIBARCHIVE(archive_read_support_filter_xz)(reader);
      H3M_LIBARCHIVE(archive_read_support_filter_zstd)(reader);
      break;
  }
}

/// The bytes of the name where the archive names no code page, and UTF-8 where it does.
std::string stored_name_of(archive_entry* entry) {
  const char* name = H3M_LIBARCHIVE(archive_entry_pathname)(entry);
#ifdef _WIN32
  // The libarchive of the download has no need of this: see release/dependencies/archive_names.c.
  if (const wchar_t* wide = name == nullptr ? archive_entry_pathname_w(entry) : nullptr) return to_utf8(wide);
#endif
  if (name == nullptr) name = H3M_LIBARCHIVE(archive_entry_pathname_utf8)(entry);
  return name != nullptr ? name : "";
}

Error needs_other_program(ArchiveFormat format, std::string_view method) {
  return {Fault::unsupported, fmt::format("this {} archive is packed in a way that cannot be read here ({}); unpack it "
                                          "first with 7-Zip or WinRAR",
                                          format_name(format), method)};
}

}  // namespace

/// Hands out the content a window at a time, so that a mapped archive of gigabytes does not stay in memory.
struct LibarchiveStream::Cursor {
  static constexpr std::size_t window_size = limits::mebibyte;

  ByteView bytes;
  Content owner;
  std::size_t position = 0;
  ByteView window;

  static la_ssize_t read(archive* /*reader*/, void* self, const void** buffer) {
    Cursor& cursor = *static_cast<Cursor*>(self);
    if (cursor.owner.is_mapped() && !cursor.window.empty()) platform::release_mapped(cursor.window);
    const ByteView rest = cursor.bytes.subspan(cursor.position);
    cursor.window = rest.first(std::min(rest.size(), window_size));
    cursor.position += cursor.window.size();
    *buffer = cursor.window.data();
    return static_cast<la_ssize_t>(cursor.window.size());
  }

  static la_int64_t seek(archive* /*reader*/, void* self, la_int64_t offset, int whence) {
    Cursor& cursor = *static_cast<Cursor*>(self);
    const auto size = static_cast<la_int64_t>(cursor.bytes.size());
    const la_int64_t base = whence == SEEK_SET   ? 0
                            : whence == SEEK_END ? size
                                                 : static_cast<la_int64_t>(cursor.position);
    if (offset < -base || offset > size - base) return ARCHIVE_FATAL;
    cursor.position = static_cast<std::size_t>(base + offset);
    return base + offset;
  }

  static la_int64_t skip(archive* /*reader*/, void* self, la_int64_t request) {
    Cursor& cursor = *static_cast<Cursor*>(self);
    const la_int64_t skipped = std::min(request, static_cast<la_int64_t>(cursor.bytes.size() - cursor.position));
    cursor.position += static_cast<std::size_t>(skipped);
    return skipped;
  }
};

LibarchiveStream::LibarchiveStream(const Content& content, FoundArchive archive, KnownProblem problem)
    : format_(archive.format),
      problem_(problem),
      cursor_(std::make_unique<Cursor>()),
      archive_(H3M_LIBARCHIVE(archive_read_new)(), H3M_LIBARCHIVE(archive_read_free)) {
  if (!archive_) throw std::bad_alloc();
  cursor_->bytes = archive.bytes;
  cursor_->owner = content;
  const platform::Utf8Locale locale;
  enable_format(archive_.get(), format_);
  H3M_LIBARCHIVE(archive_read_set_seek_callback)(archive_.get(), Cursor::seek);
  const int status =
      H3M_LIBARCHIVE(archive_read_open2)(archive_.get(), cursor_.get(), nullptr, Cursor::read, Cursor::skip, nullptr);
  if (status < ARCHIVE_WARN) throw failure(status);
}

LibarchiveStream::~LibarchiveStream() = default;

std::optional<LibarchiveEntry> LibarchiveStream::next() {
  const platform::Utf8Locale locale;
  archive_entry* header = nullptr;
  const int status = H3M_LIBARCHIVE(archive_read_next_header)(archive_.get(), &header);
  if (status == ARCHIVE_EOF) return std::nullopt;
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) throw failure(ARCHIVE_FATAL);

  LibarchiveEntry entry{.stored_name = stored_name_of(header),
                        .is_file = H3M_LIBARCHIVE(archive_entry_filetype)(header) == AE_IFREG &&
                                   H3M_LIBARCHIVE(archive_entry_hardlink)(header) == nullptr,
                        .encrypted = H3M_LIBARCHIVE(archive_entry_is_encrypted)(header) != 0};
  if (H3M_LIBARCHIVE(archive_entry_size_is_set)(header) != 0)
    entry.size = static_cast<std::uint64_t>(H3M_LIBARCHIVE(archive_entry_size)(header));
  data_start_ = static_cast<std::size_t>(H3M_LIBARCHIVE(archive_filter_bytes)(archive_.get(), 0));

  // Some programs mark a name as UTF-8 that is in a code page. libarchive drops such a name, or spoils it.
  if (entry.stored_name.empty() || entry.stored_name.find("\uFFFD") != std::string::npos) {
    if (const std::optional<ZipMember> member = zip_member()) entry.stored_name = member->stored_name;
    entry.is_file = entry.is_file && !entry.stored_name.ends_with('/');
  }
  return entry;
}

std::optional<ZipMember> LibarchiveStream::zip_member() const {
  return format_ == ArchiveFormat::zip ? zip_member_at(cursor_->bytes, data_start_) : std::nullopt;
}

std::size_t LibarchiveStream::read(std::span<std::uint8_t> buffer) {
  const la_ssize_t size = H3M_LIBARCHIVE(archive_read_data)(archive_.get(), buffer.data(), buffer.size());
  if (size < 0) throw failure(size);
  return static_cast<std::size_t>(size);
}

double LibarchiveStream::progress() const {
  const auto size = static_cast<double>(std::max<std::size_t>(cursor_->bytes.size(), 1));
  return std::clamp(static_cast<double>(H3M_LIBARCHIVE(archive_filter_bytes)(archive_.get(), -1)) / size, 0.0, 1.0);
}

Error LibarchiveStream::failure(std::int64_t status) {
  Error error = last_error();
  if (status == ARCHIVE_FATAL) fatal_error_ = error;
  return error;
}

Error LibarchiveStream::last_error() const {
  const char* message = H3M_LIBARCHIVE(archive_error_string)(archive_.get());
  std::string cause = decode(message != nullptr ? message : "", Encoding::utf_8);
  cause.erase(cause.find_last_not_of(".\n ") + 1);
  const auto mentions = [lower = ascii_lower(cause)](std::string_view word) {
    return lower.find(word) != std::string::npos;
  };

  if (H3M_LIBARCHIVE(archive_errno)(archive_.get()) == ENOMEM) return out_of_memory();
  if (mentions("encrypt") || mentions("passphrase")) return needs_password();
  if (problem_ != KnownProblem::none) return damage(cause);
  if (format_ == ArchiveFormat::tar && mentions("unrecognized")) {
    return {Fault::unsupported, "the file is compressed but holds no tar archive; unpack it first"};
  }
  if (mentions("codec id: 40109")) return needs_other_program(format_, "Deflate64");
  return mentions("support") || mentions("codec id") ? needs_other_program(format_, cause) : damage(cause);
}

Error LibarchiveStream::damage(std::string_view detail) const {
  if (problem_ == KnownProblem::rar2_method) return needs_other_program(format_, "RAR 2 or older");
  if (problem_ != KnownProblem::none) return needs_other_volumes();
  return {Fault::container, fmt::format("the {} archive is damaged or cut off{}", format_name(format_),
                                        detail.empty() ? "" : fmt::format(" ({})", detail))};
}

Error LibarchiveStream::rest_is_lost() const {
  constexpr const char* message = "the rest of the archive, if there is more, cannot be read";
  return fatal_error_->is_system_fault() ? Error::of_system(message, fatal_error_->fault())
                                         : Error(fatal_error_->fault(), message);
}

Error needs_other_volumes() {
  return {Fault::unsupported,
          "this is one part of an archive in several files (volumes); put all parts into one folder, and unpack them "
          "first with 7-Zip or WinRAR"};
}

Error needs_password() { return {Fault::unsupported, "the archive is protected by a password; unpack it first"}; }

}  // namespace h3m::detail
