#include "h3m/format/identify.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/detail/archive_signatures.hpp"
#include "h3m/format/detail/gzip_member.hpp"
#include "h3m/format/detail/refusal.hpp"
#include "h3m/format/detail/signatures.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

using namespace std::string_view_literals;

struct Magic {
  std::string_view start;
  FileKind kind;
  const char* description;
};

constexpr Magic magics[] = {
    {"PK\3\4", FileKind::archive, "a zip archive"},
    {"PK\5\6", FileKind::archive, "an empty zip archive"},
    {"PK\7\10", FileKind::archive, "a zip archive"},
    {"PK00PK", FileKind::archive, "a zip archive"},
    {"7z\xBC\xAF\x27\x1C", FileKind::archive, "a 7z archive"},
    {"Rar!\x1A\7", FileKind::archive, "a rar archive"},
    {"BZh", FileKind::archive, "a bzip2 archive"},
    {"\xFD\x37zXZ", FileKind::archive, "an xz archive"},
    {"\x28\xB5\x2F\xFD", FileKind::archive, "a zstd archive"},
    {"LOD\0"sv, FileKind::game_archive, "a LOD or PAC archive of the game"},
    {"H3SVG", FileKind::other, "a saved game"},
    {"H3SVC", FileKind::other, "a saved campaign game"},
    {"VCMI", FileKind::other, "a game saved by VCMI"},
    {"\x5C\0\0\0"sv, FileKind::other, "a Heroes II map"},
    {"H4CAMPAIGN", FileKind::other, "a Heroes IV map"},
    {"version https://git-lfs", FileKind::other, "a Git LFS pointer; \"git lfs pull\" fetches the real file"},
    {"\0\5\x16\7"sv, FileKind::other, "a macOS resource file, which only accompanies the real one"},
    {"\x89PNG", FileKind::other, "a PNG picture"},
    {"\xFF\xD8\xFF", FileKind::other, "a JPEG picture"},
    {"GIF8", FileKind::other, "a GIF picture"},
    {"%PDF", FileKind::other, "a PDF document"},
    {"MZ", FileKind::other, "a Windows program"},
    {"SQLite format", FileKind::other, "an SQLite database"},
};

constexpr const char* vcmi_description = "a VCMI map or campaign (.vmap or .vcmp)";

/// A zip names its entries in the clear, and again in the directory at its end.
bool is_vcmi_zip(std::string_view zip) {
  constexpr std::size_t reach = 4096;
  zip = zip.substr(0, zip.find_last_not_of('\0') + 1);  // Some programs fill the last block.
  const std::string_view directory = zip.substr(zip.size() - std::min(zip.size(), reach));
  const auto has = [&](std::string_view entry) {
    constexpr std::size_t entry_size = 46;  // Before the name; a name inside a folder would be further from the mark.
    const std::size_t name = directory.rfind(entry);
    return name != std::string_view::npos && name >= entry_size &&
           directory.substr(name - entry_size).starts_with("PK\1\2");
  };
  return has("header.json") && (has("surface_terrain.json") || has("objects.json"));
}

std::optional<Identity> identify_text(std::string_view start) {
  const auto is_control = [](unsigned char byte) { return byte < ' ' && byte != '\t' && byte != '\n' && byte != '\r'; };
  if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) return Identity{FileKind::other, "a text file"};
  if (std::any_of(start.begin(), start.end(), is_control)) return std::nullopt;
  const std::string lower = ascii_lower(start);
  for (const std::string_view tag : {"<!doctype html", "<html", "<head", "<body", "<?xml"}) {
    if (lower.find(tag) != std::string::npos)
      return Identity{FileKind::other, "an HTML or XML page, probably from a failed download"};
  }
  const std::size_t first = start.find_first_not_of("\xEF\xBB\xBF \t\r\n");
  if (first != std::string_view::npos && start[first] == '{')
    return Identity{FileKind::other, "JSON text; \"h3m build\" makes a map of a dump"};
  return Identity{FileKind::other, "a text file"};
}

std::optional<Identity> identify_word(std::uint32_t word) {
  if (detail::map_format(word)) return Identity{FileKind::map, "a map"};
  if (detail::is_campaign_format(static_cast<CampaignFormat>(word))) return Identity{FileKind::campaign, "a campaign"};
  return std::nullopt;
}

Identity identify_plain(ByteView file) {
  const std::string_view text = as_chars(file);
  const std::uint32_t word = file.size() >= 4 ? load_little_endian(file.data()) : 0;
  if (auto identity = identify_word(word)) return *identity;
  if (file.empty()) return {FileKind::other, "an empty file"};
  if (text.starts_with("PK") && is_vcmi_zip(text)) return {FileKind::vcmi_map, vcmi_description, Fault::unsupported};
  if (detail::starts_as_tar(text)) return {FileKind::archive, "a tar archive"};
  if (const std::optional<detail::FoundArchive> packed = detail::archive_in_program(file)) {
    return {FileKind::archive, fmt::format("a self-extracting {} archive", detail::format_name(packed->format))};
  }
  if (detail::is_might_and_magic_lod(file)) return {FileKind::game_archive, detail::might_and_magic_archive};
  for (const Magic& magic : magics) {
    if (text.starts_with(magic.start)) return {magic.kind, magic.description};
  }
  const std::string_view start = text.substr(0, 512);
  if (start.find_first_not_of('\0') == std::string_view::npos)
    return {FileKind::other, "filled with zeros, like a download that never began"};
  if (auto identity = identify_text(start)) return *identity;
  if (word > 0 && word <= 0xFF) {
    return {FileKind::other, fmt::format("of an unknown format (0x{:02X}), perhaps from a newer game or a mod", word),
            Fault::unsupported};
  }
  return {FileKind::other, "of an unknown kind"};
}

}  // namespace

Identity identify(ByteView file) {
  // The first word settles nearly every file; only the others need enough to find a tar mark or another gzip header.
  if (const Bytes word = is_gzip(file) ? detail::peek_gzip(file, 4) : Bytes{}; word.size() == 4) {
    if (auto identity = identify_word(load_little_endian(word.data()))) return *identity;
  }
  Bytes inner;
  for (std::size_t depth = 0; is_gzip(file); ++depth) {
    if (depth == limits::gzip_depth)
      return {FileKind::other, "wrapped in more layers of gzip than the limit", Fault::limit};
    inner = detail::peek_gzip(file, 8192);
    if (inner.size() < 4)
      return {FileKind::other, "a gzip file that is cut off, damaged or empty at its very start", Fault::container};
    file = inner;
  }
  return identify_plain(file);
}

Error detail::vcmi_refusal() {
  return {Fault::unsupported, fmt::format("this is {}, a format that only VCMI and its editor read", vcmi_description)};
}

Error detail::refusal_of(const Identity& identity, std::string_view wanted) {
  if (identity.kind == FileKind::vcmi_map) return vcmi_refusal();
  return {identity.fault, fmt::format("not {}: it is {}", wanted, identity.description)};
}

}  // namespace h3m
