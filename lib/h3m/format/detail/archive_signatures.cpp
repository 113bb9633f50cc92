#include "h3m/format/detail/archive_signatures.hpp"

#include <algorithm>
#include <cstdint>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/detail/zlib_stream.hpp"
#include "h3m/limits.hpp"

namespace h3m::detail {
namespace {

using namespace std::string_view_literals;

/// The part that unpacks is under 1 MiB in all known programs, without a large icon or logo.
constexpr std::size_t largest_unpacker = 8 * limits::mebibyte;

/// The code of a self-extracting program holds the signature too, so the header behind it must also be right.
std::optional<ArchiveFormat> format_of_header(ByteView data) {
  constexpr std::size_t longest_check = 32;
  if (data.size() < longest_check) return std::nullopt;
  const std::string_view text = as_chars(data);
  const auto number = [&](std::size_t at, std::size_t width) { return load_little_endian(&data[at], width); };
  if (text.starts_with("7z\xBC\xAF\x27\x1C") && number(8, 4) == checksum(data.subspan(12, 20))) {
    return ArchiveFormat::seven_zip;
  }
  constexpr std::uint8_t rar4_main_header = 0x73;
  if (text.starts_with("Rar!\x1A\7\0"sv) && data[9] == rar4_main_header && number(12, 2) >= 13) {
    return ArchiveFormat::rar;
  }
  if (text.starts_with("Rar!\x1A\7\1\0"sv) && data[12] < data.size() - 13 &&
      number(8, 4) == checksum(data.subspan(12, 1 + data[12]))) {
    return ArchiveFormat::rar;
  }
  if (text.starts_with("PK\3\4")) {
    constexpr std::uint32_t last_method = 99;
    constexpr std::uint32_t longest_name = 1024;
    const std::string_view name = text.substr(30, number(26, 2));
    const bool has_name = !name.empty() && name.size() <= longest_name &&
                          std::ranges::none_of(name, [](unsigned char byte) { return byte < ' '; });
    if (has_name && number(8, 2) <= last_method) return ArchiveFormat::zip;
  }
  return std::nullopt;
}

}  // namespace

std::string_view format_name(ArchiveFormat format) {
  switch (format) {
    case ArchiveFormat::zip: return "zip";
    case ArchiveFormat::seven_zip: return "7z";
    case ArchiveFormat::rar: return "rar";
    case ArchiveFormat::tar: break;
  }
  return "tar";
}

std::optional<FoundArchive> archive_in_program(ByteView file) {
  if (!as_chars(file).starts_with("MZ") && !as_chars(file).starts_with("\177ELF")) return std::nullopt;
  const std::size_t last_start = std::min(file.size(), largest_unpacker);
  for (std::size_t start = 0; start < last_start; ++start) {
    if (file[start] != 'P' && file[start] != 'R' && file[start] != '7') continue;
    const std::optional<ArchiveFormat> format = format_of_header(file.subspan(start));
    if (!format) continue;
    // The offsets in a zip's directory may count from the start of the program. A code signature may follow the zip.
    const std::optional<ZipEnd> zip = format == ArchiveFormat::zip ? find_zip_end(file) : std::nullopt;
    return FoundArchive{*format, zip && zip->end > start ? file.first(zip->end) : file.subspan(start)};
  }
  return std::nullopt;
}

std::optional<ZipEnd> find_zip_end(ByteView file) {
  constexpr std::size_t record_size = 22;
  constexpr std::size_t reach = std::size_t{128} * 1024;  // The longest comment, and a code signature.
  constexpr std::uint32_t see_zip64_record = 0xFFFF;
  ByteView tail = file.last(std::min(file.size(), reach));
  for (std::size_t at = 0; (at = as_chars(tail).rfind("PK\5\6")) != std::string_view::npos; tail = tail.first(at)) {
    const ByteView record = file.subspan(static_cast<std::size_t>(tail.data() - file.data()) + at);
    if (record.size() < record_size) continue;
    const auto number = [&](std::size_t offset) { return load_little_endian(&record[offset], 2); };
    const std::uint32_t part = number(4);
    const std::size_t size = record_size + number(20);
    // The directory starts in this part or before it, and this part has no more entries than all parts.
    if (size > record.size() || number(6) > part || number(8) > number(10)) continue;
    return ZipEnd{file.size() - record.size() + size, number(10), part != 0 && part != see_zip64_record};
  }
  return std::nullopt;
}

bool is_might_and_magic_lod(ByteView file) {
  return as_chars(file).starts_with("LOD\0MMVI"sv) || as_chars(file).starts_with("LOD\0GameMMVI"sv);
}

}  // namespace h3m::detail
