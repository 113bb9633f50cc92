#include "h3m/game/game_archive.hpp"

#include <fmt/format.h>
#include <libdeflate.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "h3m/detail/little_endian.hpp"
#include "h3m/detail/scanning.hpp"
#include "h3m/error.hpp"
#include "h3m/format/detail/archive_signatures.hpp"
#include "h3m/game/detail/scrambled_lod.hpp"
#include "h3m/limits.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

/// The game's largest archive has some 5,000 entries.
constexpr std::size_t max_game_entries = 1'000'000;

/// Where the parts of a directory lie. In every kind, a record starts with the name and the offset.
struct DirectoryLayout {
  std::size_t count_at;
  std::size_t header_size;
  std::size_t name_size;
  std::size_t record_size;

  /// All records. Empty if the archive cannot hold as many as it claims.
  [[nodiscard]] ByteView records(ByteView archive) const {
    if (archive.size() < header_size) return {};
    const std::size_t count = load_little_endian(&archive[count_at]);
    if (count > max_game_entries || count * record_size > archive.size() - header_size) return {};
    return archive.subspan(header_size, count * record_size);
  }
};

DirectoryLayout directory_layout(GameArchiveKind kind) {
  if (kind == GameArchiveKind::lod) return {.count_at = 8, .header_size = 92, .name_size = 16, .record_size = 32};
  return {.count_at = 0, .header_size = 4, .name_size = 40, .record_size = kind == GameArchiveKind::snd ? 48U : 44U};
}

/// No deflate stream grows by more than this factor.
constexpr std::uint64_t max_deflate_ratio = 1032;

/// A few entries may share their data. A small file whose entries all do would fill a disk.
constexpr std::uint64_t max_data_reuse = 16;

bool reads_as_name(std::string_view name) {
  return !name.empty() && std::none_of(name.begin(), name.end(), [](unsigned char c) { return c < ' '; });
}

/// Whether most records of the directory have a name, and data that starts after the directory.
bool has_directory(ByteView data, const DirectoryLayout& layout, bool may_be_cut_off = false) {
  const ByteView records = layout.records(data);
  std::size_t sensible = 0;
  for (std::size_t at = 0; at < records.size(); at += layout.record_size) {
    const std::string_view name = before_nul(as_chars(records.subspan(at, layout.name_size)));
    const std::uint32_t offset = load_little_endian(&records[at + layout.name_size]);
    const bool is_inside = offset >= layout.header_size + records.size() && (may_be_cut_off || offset <= data.size());
    if (reads_as_name(name) && is_inside) ++sensible;
  }
  return sensible * 2 > records.size() / layout.record_size;
}

bool is_lod_without_signature(ByteView data, std::string_view file_name) {
  const DirectoryLayout layout = directory_layout(GameArchiveKind::lod);
  if (!ascii_lower(file_name).ends_with(".lod") && !ascii_lower(file_name).ends_with(".pac"))
    return has_directory(data, layout);
  const ByteView records = layout.records(data);
  return has_directory(data, layout, true) || !detail::read_scrambled_directory(data, records).empty();
}

bool is_of_might_and_magic(ByteView archive, GameArchiveKind kind) {
  if (kind != GameArchiveKind::snd) return detail::is_might_and_magic_lod(archive);
  // Its sounds have one more number in each record.
  constexpr DirectoryLayout layout{.count_at = 0, .header_size = 4, .name_size = 40, .record_size = 52};
  return !has_directory(archive, directory_layout(kind)) && has_directory(archive, layout);
}

GameArchiveEntry parse_game_record(ByteView record, GameArchiveKind kind) {
  const std::size_t name_size = directory_layout(kind).name_size;
  const auto number = [&](std::size_t index) { return load_little_endian(&record[name_size + 4 * index]); };
  GameArchiveEntry entry{.name = std::string(before_nul(as_chars(record.first(name_size)))), .offset = number(0)};
  if (kind == GameArchiveKind::vid) return entry;
  entry.size = number(1);
  entry.compressed = kind == GameArchiveKind::lod && number(3) != 0;
  entry.stored_size = entry.compressed ? number(3) : entry.size;
  return entry;
}

/// A video runs to the next offset. Editors of archives may sort the names and leave the data where it was.
void measure_videos(std::vector<GameArchiveEntry>& entries, std::uint64_t archive_size) {
  std::vector<GameArchiveEntry*> by_offset;
  by_offset.reserve(entries.size());
  for (GameArchiveEntry& entry : entries) by_offset.push_back(&entry);
  std::sort(by_offset.begin(), by_offset.end(),
            [](auto* a, auto* b) { return std::pair(a->offset, a) < std::pair(b->offset, b); });
  for (std::size_t i = 0; i < by_offset.size(); ++i) {
    GameArchiveEntry& entry = *by_offset[i];
    const std::uint64_t end = i + 1 < by_offset.size() ? by_offset[i + 1]->offset : archive_size;
    entry.size = entry.stored_size = end > entry.offset ? end - entry.offset : 0;
  }
}

bool lies_within(const GameArchiveEntry& entry, ByteView archive) {
  return entry.offset <= archive.size() && entry.stored_size <= archive.size() - entry.offset;
}

void check_directory_makes_sense(const std::vector<GameArchiveEntry>& entries, ByteView archive, GameArchiveKind kind) {
  std::size_t named = 0;
  std::uint64_t stored = 0;
  for (const GameArchiveEntry& entry : entries) {
    if (reads_as_name(entry.name)) ++named;
    if (lies_within(entry, archive)) stored += entry.stored_size;
  }
  if (named * 2 < entries.size()) {
    throw Error(Fault::container,
                fmt::format("the directory of this {} archive makes no sense: it is damaged, or scrambled in a way "
                            "that this release does not know",
                            label(kind)));
  }
  if (stored > max_data_reuse * archive.size()) {
    throw Error(Fault::limit, fmt::format("the entries of this {} archive overlap: they claim {} bytes of a file of {}",
                                          label(kind), stored, archive.size()));
  }
}

Bytes inflate_game_entry(ByteView stored, std::size_t size) {
  if (size > stored.size() * max_deflate_ratio) {
    throw Error(Fault::container, fmt::format("the entry claims to inflate from {} bytes to {}", stored.size(), size));
  }
  const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> inflater(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!inflater) throw std::bad_alloc();
  Bytes content(std::max<std::size_t>(size, 1));
  switch (libdeflate_zlib_decompress(inflater.get(), stored.data(), stored.size(), content.data(), size, nullptr)) {
    case LIBDEFLATE_SUCCESS: content.resize(size); return content;
    case LIBDEFLATE_BAD_DATA: throw Error(Fault::container, "the entry is damaged: its data does not inflate");
    default:
      throw Error(Fault::container, fmt::format("the entry does not inflate to the {} bytes that it claims", size));
  }
}

}  // namespace

std::string_view label(GameArchiveKind kind) {
  if (kind == GameArchiveKind::lod) return "LOD";
  return kind == GameArchiveKind::snd ? "SND" : "VID";
}

std::optional<GameArchiveKind> game_archive_kind(ByteView data, std::string_view file_name) {
  if (as_chars(data).starts_with(std::string_view("LOD\0", 4))) return GameArchiveKind::lod;
  for (const GameArchiveKind kind : {GameArchiveKind::snd, GameArchiveKind::vid}) {
    if (has_directory(data, directory_layout(kind))) return kind;
  }
  if (is_lod_without_signature(data, file_name)) return GameArchiveKind::lod;
  if (ascii_lower(file_name).ends_with(".snd")) return GameArchiveKind::snd;
  if (ascii_lower(file_name).ends_with(".vid")) return GameArchiveKind::vid;
  return std::nullopt;
}

std::uint32_t game_name_hash(std::string_view name) {
  std::uint32_t hash = 0x811C9DC5;  // FNV-1a.
  for (const unsigned char byte : ascii_lower(name)) hash = (hash ^ byte) * 0x01000193;
  return hash;
}

std::vector<GameArchiveEntry> read_game_directory(ByteView archive, GameArchiveKind kind) {
  if (is_of_might_and_magic(archive, kind)) {
    throw Error(Fault::unsupported, fmt::format("this is {}", detail::might_and_magic_archive));
  }
  const DirectoryLayout layout = directory_layout(kind);
  if (archive.size() < layout.header_size) {
    throw Error(Fault::container, fmt::format("the {} archive ends inside its header", label(kind)));
  }
  const std::size_t count = load_little_endian(&archive[layout.count_at]);
  const ByteView records = layout.records(archive);
  if (count > 0 && records.empty()) {
    throw Error(Fault::container, fmt::format("the directory of this {} archive makes no sense: {} entries in {} bytes",
                                              label(kind), count, archive.size()));
  }
  std::vector<GameArchiveEntry> entries;
  if (kind == GameArchiveKind::lod) entries = detail::read_scrambled_directory(archive, records);
  for (std::size_t i = entries.size(); i < count; ++i) {
    entries.push_back(parse_game_record(records.subspan(i * layout.record_size, layout.record_size), kind));
  }
  if (kind == GameArchiveKind::vid) measure_videos(entries, archive.size());
  check_directory_makes_sense(entries, archive, kind);
  if (kind == GameArchiveKind::snd) {
    for (GameArchiveEntry& entry : entries) {
      if (!ascii_lower(entry.name).ends_with(".wav")) entry.name += ".wav";
    }
  }
  return entries;
}

Bytes read_game_entry(ByteView archive, const GameArchiveEntry& entry) {
  if (!lies_within(entry, archive)) {
    throw Error(Fault::container, fmt::format("the entry lies past the end of the archive: {} bytes at {}, of {}",
                                              entry.stored_size, entry.offset, archive.size()));
  }
  if (entry.size > limits::file_bytes) {
    throw Error(Fault::limit, fmt::format("the entry is larger than {} MiB", limits::file_bytes / limits::mebibyte));
  }
  const ByteView stored =
      archive.subspan(static_cast<std::size_t>(entry.offset), static_cast<std::size_t>(entry.stored_size));
  if (!entry.compressed) return {stored.begin(), stored.end()};
  const auto size = static_cast<std::size_t>(entry.size);
  if (entry.method == GameCompression::zlib) return inflate_game_entry(stored, size);
  if (entry.method == GameCompression::lzma) return detail::unpack_lzma_entry(stored, size);
  throw Error(Fault::unsupported, fmt::format("the entry is packed with method {}, which this release does not know",
                                              static_cast<int>(entry.method)));
}

}  // namespace h3m
