#include "h3m/game/detail/scrambled_lod.hpp"

#include <fmt/format.h>
#include <lzma.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <new>
#include <utility>

#include "h3m/detail/little_endian.hpp"
#include "h3m/error.hpp"
#include "h3m/limits.hpp"

namespace h3m::detail {
namespace {

GameArchiveEntry unscramble_record(ByteView record, std::uint32_t key) {
  const auto number = [&](std::size_t at) { return load_little_endian(&record[at]) ^ key; };
  const std::uint32_t hash = load_little_endian(record.data());
  const std::uint8_t method = record[16];
  const bool compressed = number(12) != 0 && method != 0;
  return {.name = fmt::format("{:08x}", hash),
          .offset = number(4),
          .size = number(8),
          .stored_size = compressed ? number(12) : number(8),
          .compressed = compressed,
          .method = compressed ? GameCompression{method} : GameCompression::zlib,
          .name_hash = hash};
}

/// Plain archives have junk in the place of the key. With the true key, the data starts right after the directory and
/// the entries do not overlap. A few damaged entries, or a cut-off end, must not hide the others.
bool entries_fit(const std::vector<GameArchiveEntry>& entries, std::uint64_t directory_end) {
  std::vector<std::pair<std::uint64_t, std::uint64_t>> ranges;
  ranges.reserve(entries.size());
  for (const GameArchiveEntry& entry : entries) ranges.emplace_back(entry.offset, entry.offset + entry.stored_size);
  std::ranges::sort(ranges);
  std::size_t overlaps = 0;
  for (std::size_t i = 1; i < ranges.size(); ++i) {
    if (ranges[i].first < ranges[i - 1].second) ++overlaps;
  }
  return overlaps * 2 < ranges.size() &&
         std::ranges::any_of(ranges, [&](const auto& range) { return range.first == directory_end; });
}

}  // namespace

std::vector<GameArchiveEntry> read_scrambled_directory(ByteView archive, ByteView directory) {
  constexpr std::size_t key_at = 12;
  constexpr std::size_t record_size = 32;
  if (directory.empty()) return {};
  const std::uint32_t key = load_little_endian(&archive[key_at]);
  if (key == 0) return {};
  std::vector<GameArchiveEntry> entries;
  for (std::size_t at = 0; at < directory.size(); at += record_size) {
    entries.push_back(unscramble_record(directory.subspan(at, record_size), key));
  }
  const std::size_t directory_end = static_cast<std::size_t>(directory.data() - archive.data()) + directory.size();
  if (!entries_fit(entries, directory_end)) return {};
  return entries;
}

Bytes unpack_lzma_entry(ByteView stored, std::size_t size) {
  // A zero byte, a raw stream, and two 64-bit numbers, of which the first is the size.
  constexpr std::size_t trailer_size = 16;
  constexpr const char* damaged = "the entry is damaged: its LZMA data does not unpack";
  if (stored.size() <= trailer_size || load_little_endian(stored.last(trailer_size).data()) != size) {
    throw Error(Fault::container, damaged);
  }
  const ByteView input = stored.subspan(1, stored.size() - 1 - trailer_size);

  lzma_options_lzma options{};
  options.dict_size = static_cast<std::uint32_t>(std::clamp<std::size_t>(size, 4096, 16 * limits::mebibyte));
  options.lc = 3;
  options.pb = 2;
  const std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA1, &options}, {LZMA_VLI_UNKNOWN, nullptr}}};
  lzma_stream stream{};
  const std::unique_ptr<lzma_stream, void (*)(lzma_stream*)> cleanup(&stream, lzma_end);
  if (lzma_raw_decoder(&stream, filters.data()) != LZMA_OK) throw std::bad_alloc();
  stream.next_in = input.data();
  stream.avail_in = input.size();

  // The stream need not mark its end, so the size does. Memory is taken as the data really comes.
  Bytes content;
  for (lzma_ret status = LZMA_OK; status == LZMA_OK && stream.total_out < size;) {
    const auto done = static_cast<std::size_t>(stream.total_out);
    content.resize(std::min(size, done + limits::mebibyte));
    stream.next_out = content.data() + done;
    stream.avail_out = content.size() - done;
    status = lzma_code(&stream, LZMA_RUN);
  }
  if (stream.total_out != size) throw Error(Fault::container, damaged);
  return content;
}

}  // namespace h3m::detail
