#include <fmt/format.h>
#include <libdeflate.h>

#include <algorithm>
#include <memory>
#include <mutex>

#include "h3m/detail/little_endian.hpp"
#include "h3m/detail/per_thread.hpp"
#include "h3m/error.hpp"
#include "h3m/format/detail/gzip_member.hpp"
#include "h3m/format/detail/raw_bytes.hpp"
#include "h3m/format/detail/zlib_stream.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m {
namespace {

[[noreturn]] void refuse_size() {
  throw Error(Fault::limit,
              fmt::format("it inflates to more than the limit of {} MiB", limits::file_bytes / limits::mebibyte));
}

/// The slow path, for streams that libdeflate refuses: zlib takes some of them, and says where the others break.
Bytes inflate_with_zlib(ByteView stream, std::size_t limit, std::size_t& used) {
  detail::Inflated result = detail::inflate_up_to(stream, limit + 1);
  const std::size_t size = result.data.size();
  if (size > limit) refuse_size();
  if (result.ended) {
    used = result.used;
    return std::move(result.data);
  }
  const std::string inflated = counted(size, "byte");
  throw Error(
      Fault::container,
      result.problem.empty()
          ? fmt::format("the compressed data stops before its end, after giving {}: the file is cut off or overwritten",
                        inflated)
          : fmt::format("the compressed data is damaged near byte {}, after giving {} ({})",
                        with_separators(result.used), inflated, result.problem),
      size);
}

struct Decompressor {
  std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> handle{
      libdeflate_alloc_decompressor(), &libdeflate_free_decompressor};
};

template <class Buffer>
Buffer inflate_stream(ByteView stream, std::size_t likely_size, std::size_t limit, std::size_t& used) {
  const auto& decompressor = detail::per_thread<Decompressor>().handle;
  if (!decompressor) throw std::bad_alloc();
  for (std::size_t room = std::min(likely_size, limit);; room = std::min(room * 4 + 65536, limit)) {
    // However many threads meet a file that inflates without end, only one at a time holds that much memory.
    static std::mutex large_buffer;
    std::unique_lock turn(large_buffer, std::defer_lock);
    if (room > limits::file_bytes / 4) turn.lock();
    Buffer data(room);
    std::size_t size = 0;
    const auto result = libdeflate_deflate_decompress_ex(decompressor.get(), stream.data(), stream.size(), data.data(),
                                                         room, &used, &size);
    if (result == LIBDEFLATE_SUCCESS) {
      data.resize(size);
      if (size < room / 2) data.shrink_to_fit();
      return data;
    }
    // No deflate stream grows more than this; libdeflate can go on past the end of one that is cut off.
    if (result != LIBDEFLATE_INSUFFICIENT_SPACE || room > 1032 * stream.size()) break;
    if (room == limit) refuse_size();
  }
  const Bytes data = inflate_with_zlib(stream, limit, used);
  return {data.begin(), data.end()};
}

/// The trailer ends with the inflated size, but stray bytes or damage put anything there.
std::size_t likely_data_size(ByteView member) {
  const std::size_t claimed = member.size() >= 4 ? load_little_endian(member.last(4).data()) : 0;
  return claimed >= member.size() / 2 && claimed <= 200 * member.size() ? claimed : 8 * member.size();
}

/// Notes what it takes to write the member again. `stream` is the deflate stream.
void note_packing(GzipMember& member, ByteView header, ByteView stream, ByteView trailer, ByteView data) {
  member.header.assign(header.begin(), header.end());
  member.stream.assign(stream.begin(), stream.end());
  member.data_size = static_cast<std::uint32_t>(data.size());
  member.data_crc = detail::checksum(data);
  // The header hints at the settings, which matter if the data is changed.
  member.level = header[8] == 2 ? 9 : 6;
  member.memory_level = header[9] == 3 ? 9 : 8;
  if (trailer.size() < 8 || load_little_endian(trailer.data()) != member.data_crc ||
      load_little_endian(&trailer[4]) != member.data_size) {
    member.odd_trailer = Bytes(trailer.begin(), trailer.end());
  }
}

template <class Buffer>
Buffer inflate_member(ByteView& rest, GzipMember* member, std::size_t likely_length, std::size_t limit) {
  const std::optional<std::size_t> header_size = detail::gzip_header_size(rest);
  if (!header_size) throw Error(Fault::container, "the file is cut off inside its gzip header");
  const ByteView stream = rest.subspan(*header_size);
  std::size_t used = 0;
  Buffer data =
      inflate_stream<Buffer>(stream, likely_data_size(rest.first(std::min(likely_length, rest.size()))), limit, used);
  const ByteView trailer = stream.subspan(used, std::min<std::size_t>(8, stream.size() - used));
  if (member != nullptr) note_packing(*member, rest.first(*header_size), stream.first(used), trailer, data);
  rest = stream.subspan(used + trailer.size());
  return data;
}

/// Appends the members that follow the first. What only looks like one is left as stray bytes.
template <class Buffer>
void read_further_members(ByteView& rest, GzipLayer& layer, Buffer& data) {
  while (is_gzip(rest) && layer.members.size() < limits::gzip_members) {
    GzipMember member;
    try {
      const Bytes more = detail::read_member(rest, member, 0, limits::file_bytes - data.size());
      data.insert(data.end(), more.begin(), more.end());
    } catch (const Error& error) {
      if (error.fault() == Fault::limit) throw;
      return;
    }
    layer.members.push_back(std::move(member));
  }
}

template <class Buffer>
Buffer take_off_layers(ByteView file, Container& container, bool notes_packing = true) {
  if (file.size() > limits::file_bytes) refuse_size();
  if (!is_gzip(file)) return {file.begin(), file.end()};
  Buffer inner;
  for (ByteView rest = file; is_gzip(rest); rest = inner) {
    if (container.size() == limits::gzip_depth) {
      throw Error(Fault::limit,
                  fmt::format("it is wrapped in more than the limit of {} layers of gzip", limits::gzip_depth));
    }
    GzipLayer& layer = container.emplace_back();
    GzipMember* const first = notes_packing ? &layer.members.front() : nullptr;
    auto data = inflate_member<Buffer>(rest, first, rest.size(), limits::file_bytes);
    read_further_members(rest, layer, data);
    layer.stray.assign(rest.begin(), rest.end());
    inner = std::move(data);
  }
  return inner;
}

}  // namespace

bool is_gzip(ByteView bytes) { return as_chars(bytes).starts_with("\x1F\x8B"); }

Unpacked unpack(ByteView file) {
  Unpacked unpacked;
  unpacked.data = take_off_layers<Bytes>(file, unpacked.container);
  return unpacked;
}

detail::RawBytes detail::unpack_raw(ByteView file, Container* container) {
  Container layers;
  auto data = take_off_layers<RawBytes>(file, layers, container != nullptr);
  if (container != nullptr) *container = std::move(layers);
  return data;
}

std::optional<std::size_t> detail::gzip_header_size(ByteView file) {
  enum : std::uint8_t { has_crc = 2, has_extra = 4, has_name = 8, has_comment = 16 };
  std::size_t size = 10;
  if (file.size() < size) return std::nullopt;
  const std::uint8_t flags = file[3];
  if ((flags & has_extra) != 0) {
    if (file.size() < size + 2) return std::nullopt;
    size += 2 + load_little_endian(&file[size], 2);
  }
  for (const std::uint8_t string : {has_name, has_comment}) {
    if ((flags & string) == 0) continue;
    size = as_chars(file).find('\0', size);
    if (size++ == std::string_view::npos) return std::nullopt;
  }
  if ((flags & has_crc) != 0) size += 2;
  return size <= file.size() ? std::optional(size) : std::nullopt;
}

Bytes detail::read_member(ByteView& rest, GzipMember& member, std::size_t likely_length, std::size_t limit) {
  return inflate_member<Bytes>(rest, &member, likely_length, limit);
}

bool detail::inflates_to(ByteView stream, ByteView data) {
  try {
    std::size_t used = 0;
    return as_chars(inflate_stream<RawBytes>(stream, data.size(), data.size(), used)) == as_chars(data) &&
           used == stream.size();
  } catch (const Error&) {
    return false;
  }
}

Bytes detail::peek_gzip(ByteView file, std::size_t count) {
  const std::optional<std::size_t> header_size = gzip_header_size(file);
  return header_size ? inflate_up_to(file.subspan(*header_size), count).data : Bytes{};
}

}  // namespace h3m
