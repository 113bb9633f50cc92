#include "h3m/source/detail/archives/pack_stream.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "h3m/source/detail/files/platform.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/encoding.hpp"

// Loading libarchive and the ten libraries behind it is a third of a command's work on one small map. Where the build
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
void enable_format(archive* reader, PackKind kind) {
  switch (kind) {
    case PackKind::zip:
      H3M_LIBARCHIVE(archive_read_support_format_zip)(reader);
      // Otherwise libarchive on macOS merges __MACOSX into the entries.
      H3M_LIBARCHIVE(archive_read_set_format_option)(reader, "zip", "mac-ext", nullptr);
      break;
    case PackKind::seven_zip: H3M_LIBARCHIVE(archive_read_support_format_7zip)(reader); break;
    case PackKind::rar:
      H3M_LIBARCHIVE(archive_read_support_format_rar)(reader);
      H3M_LIBARCHIVE(archive_read_support_format_rar5)(reader);
      break;
    case PackKind::tar:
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
  const char* name = platform::is_windows ? H3M_LIBARCHIVE(archive_entry_pathname_utf8)(entry)
                                          : H3M_LIBARCHIVE(archive_entry_pathname)(entry);
  if (name == nullptr)
    name = platform::is_windows ? H3M_LIBARCHIVE(archive_entry_pathname)(entry)
                                : H3M_LIBARCHIVE(archive_entry_pathname_utf8)(entry);
  return name != nullptr ? name : "";
}

}  // namespace

/// Hands out the content a window at a time, so that a mapped archive of gigabytes does not stay in memory.
struct PackStream::Cursor {
  static constexpr std::size_t window_size = limits::mebibyte;

  Content content;
  std::size_t position = 0;
  ByteView window;

  static la_ssize_t read(archive* /*reader*/, void* self, const void** buffer) {
    Cursor& cursor = *static_cast<Cursor*>(self);
    if (cursor.content.is_mapped() && !cursor.window.empty()) platform::release_mapped(cursor.window);
    const ByteView rest = cursor.content.bytes().subspan(cursor.position);
    cursor.window = rest.first(std::min(rest.size(), window_size));
    cursor.position += cursor.window.size();
    *buffer = cursor.window.data();
    return static_cast<la_ssize_t>(cursor.window.size());
  }

  static la_int64_t seek(archive* /*reader*/, void* self, la_int64_t offset, int whence) {
    Cursor& cursor = *static_cast<Cursor*>(self);
    const auto size = static_cast<la_int64_t>(cursor.content.size());
    const la_int64_t base = whence == SEEK_SET   ? 0
                            : whence == SEEK_END ? size
                                                 : static_cast<la_int64_t>(cursor.position);
    if (offset < -base || offset > size - base) return ARCHIVE_FATAL;
    cursor.position = static_cast<std::size_t>(base + offset);
    return base + offset;
  }

  static la_int64_t skip(archive* /*reader*/, void* self, la_int64_t request) {
    Cursor& cursor = *static_cast<Cursor*>(self);
    const la_int64_t skipped = std::min(request, static_cast<la_int64_t>(cursor.content.size() - cursor.position));
    cursor.position += static_cast<std::size_t>(skipped);
    return skipped;
  }
};

PackStream::PackStream(Content content, PackKind kind)
    : kind_(kind),
      cursor_(std::make_unique<Cursor>()),
      archive_(H3M_LIBARCHIVE(archive_read_new)(), H3M_LIBARCHIVE(archive_read_free)) {
  if (!archive_) throw std::bad_alloc();
  cursor_->content = std::move(content);
  const platform::Utf8Locale locale;
  enable_format(archive_.get(), kind);
  H3M_LIBARCHIVE(archive_read_set_seek_callback)(archive_.get(), Cursor::seek);
  const int status =
      H3M_LIBARCHIVE(archive_read_open2)(archive_.get(), cursor_.get(), nullptr, Cursor::read, Cursor::skip, nullptr);
  if (status < ARCHIVE_WARN) throw failure(status);
}

PackStream::~PackStream() = default;

std::optional<PackEntry> PackStream::next() {
  const platform::Utf8Locale locale;
  archive_entry* header = nullptr;
  const int status = H3M_LIBARCHIVE(archive_read_next_header)(archive_.get(), &header);
  if (status == ARCHIVE_EOF) return std::nullopt;
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) throw failure(ARCHIVE_FATAL);

  PackEntry entry{.stored_name = stored_name_of(header),
                  .is_file = H3M_LIBARCHIVE(archive_entry_filetype)(header) == AE_IFREG &&
                             H3M_LIBARCHIVE(archive_entry_hardlink)(header) == nullptr,
                  .encrypted = H3M_LIBARCHIVE(archive_entry_is_encrypted)(header) != 0};
  if (H3M_LIBARCHIVE(archive_entry_size_is_set)(header) != 0)
    entry.size = static_cast<std::uint64_t>(H3M_LIBARCHIVE(archive_entry_size)(header));
  return entry;
}

std::size_t PackStream::read(std::span<std::uint8_t> buffer) {
  const la_ssize_t size = H3M_LIBARCHIVE(archive_read_data)(archive_.get(), buffer.data(), buffer.size());
  if (size < 0) throw failure(size);
  return static_cast<std::size_t>(size);
}

double PackStream::progress() const {
  const auto size = static_cast<double>(std::max<std::size_t>(cursor_->content.size(), 1));
  return std::clamp(static_cast<double>(H3M_LIBARCHIVE(archive_filter_bytes)(archive_.get(), -1)) / size, 0.0, 1.0);
}

Error PackStream::failure(std::int64_t status) {
  broken_ = broken_ || status == ARCHIVE_FATAL;
  const char* message = H3M_LIBARCHIVE(archive_error_string)(archive_.get());
  std::string cause = decode(message != nullptr ? message : "", Encoding::utf_8);
  cause.erase(cause.find_last_not_of(".\n ") + 1);
  const auto mentions = [lower = ascii_lower(cause)](std::string_view word) {
    return lower.find(word) != std::string::npos;
  };

  if (mentions("encrypt") || mentions("passphrase")) return needs_password();
  if (kind_ == PackKind::tar && mentions("unrecognized")) {
    return {Fault::unsupported, "the file is compressed but holds no tar archive; unpack it first"};
  }
  if (mentions("support")) {
    return {Fault::unsupported,
            fmt::format("this kind of {} archive cannot be read ({}); unpack it first", pack_label(kind_), cause)};
  }
  return {Fault::container, fmt::format("the {} archive is damaged or cut off{}", pack_label(kind_),
                                        cause.empty() ? "" : fmt::format(" ({})", cause))};
}

std::string_view pack_label(PackKind kind) {
  switch (kind) {
    case PackKind::zip: return "zip";
    case PackKind::seven_zip: return "7z";
    case PackKind::rar: return "rar";
    case PackKind::tar: break;
  }
  return "tar";
}

Error needs_password() { return {Fault::unsupported, "the archive is protected by a password; unpack it first"}; }

}  // namespace h3m::detail
