#include "h3m/format/detail/backends/binary_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/detail/little_endian.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {

BinaryWriter::BinaryWriter(ByteSink sink, std::optional<std::size_t> stop)
    : sink_(std::move(sink)),
      stops_(stop.has_value()),
      most_(std::min(stop.value_or(limits::file_bytes), limits::file_bytes)),
      buffer_(8192),  // It stays in the processor's cache.
      next_(buffer_.data()),
      end_(next_ + std::min(buffer_.size(), most_)) {}

void BinaryWriter::flush() {
  const ByteView held(buffer_.data(), next_);
  sink_(held);
  flushed_ += held.size();
  next_ = buffer_.data();
  end_ = next_ + std::min(buffer_.size(), allowed());
}

void BinaryWriter::masked(Reserved<2> run, std::uint8_t mask) {
  for (std::uint8_t& byte : run) byte ^= mask;
  bytes("artifact", run);
}

void BinaryWriter::set(const Field& at, std::optional<Vocabulary>, const BitSet& set, std::size_t size) {
  const ByteView members = set.bytes();
  if (members.size() > size) {
    fail(Fault::bad_value, at.name,
         fmt::format("it holds id {}, but has room only for ids below {}", set.extent() - 1, 8 * size));
  }
  std::uint8_t* const stored = extend(at, size);
  for (std::size_t place = 0; place < size; ++place) stored[place] = place < members.size() ? members[place] : 0;
}

void BinaryWriter::text(const Field& at, const Text& text) {
  number(at, static_cast<std::uint32_t>(text.size()));
  rest(at, as_bytes(text));
}

void BinaryWriter::tiles(Field at, const std::vector<Tile>& tiles, std::size_t size, std::size_t) {
  const std::size_t whole = allowed() / sizeof(Tile);
  if (stops_ && whole < tiles.size()) {
    throw Reached{fmt::format("tile ({}, {}, {})", whole % size, whole / size % size, whole / size / size)};
  }
  rest(at, {reinterpret_cast<const std::uint8_t*>(tiles.data()), tiles.size() * sizeof(Tile)});
}

void BinaryWriter::rest(const Field& at, ByteView rest) {
  if (rest.empty()) return;
  if (std::ssize(rest) <= end_ - next_) return bytes(at, rest);
  check_allowed(at.name, rest.size());
  flushed_ += rest.size();
  flush();
  sink_(rest);
}

void BinaryWriter::check_allowed(std::string_view field, std::size_t size) const {
  if (size <= allowed()) return;
  if (stops_) throw Reached{words(field)};
  fail(Fault::limit, field,
       fmt::format("the file would be over the limit of {} MiB", limits::file_bytes / limits::mebibyte));
}

void BinaryWriter::make_room(std::string_view field, std::size_t size) {
  check_allowed(field, size);
  flush();
  if (size <= buffer_.size()) return;
  buffer_.resize(size);
  next_ = buffer_.data();
  end_ = next_ + size;
}

void BinaryWriter::write_length(const Field& at, std::size_t length, Width width) {
  const std::int64_t most = std::min<std::int64_t>(all_bits(width), limits::list_length);
  if (std::cmp_greater(length, most)) {
    fail(Fault::bad_value, at.name,
         fmt::format("there are {}, but the format has room for {}", length, with_separators(most)));
  }
  store_little_endian(extend(at, byte_count(width)), static_cast<std::uint32_t>(length), byte_count(width));
}

void BinaryWriter::fail(Fault fault, std::string_view field, std::string_view problem) const {
  throw Error(fault, fmt::format("{}: {}", words(field), problem));
}

void BinaryWriter::fail_at_range(std::string_view field, Range range) const {
  fail(Fault::bad_value, field,
       fmt::format("the value does not fit its field, which holds {} to {}", range.lowest, range.highest));
}

}  // namespace h3m::detail
