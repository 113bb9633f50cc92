#include "h3m/format/detail/backends/binary_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/detail/little_endian.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {

BinaryWriter::BinaryWriter(std::size_t likely_size, std::optional<std::size_t> stop)
    : data_(std::min(stop.value_or(likely_size), limits::file_bytes)),
      next_(data_.data()),
      end_(next_ + data_.size()),
      stops_(stop.has_value()) {}

Bytes BinaryWriter::finish() {
  data_.resize(next_ - data_.data());
  return std::move(data_);
}

void BinaryWriter::masked(Reserved<2> run, std::uint8_t mask) {
  for (std::uint8_t& byte : run) byte ^= mask;
  bytes("artifact", run);
}

void BinaryWriter::set(Field at, std::optional<Vocabulary>, const BitSet& set, std::size_t size) {
  const ByteView members = set.bytes();
  if (members.size() > size) {
    fail(Fault::bad_value, at.name,
         fmt::format("it holds id {}, but has room only for ids below {}", set.extent() - 1, 8 * size));
  }
  std::copy(members.begin(), members.end(), extend(at, size));  // New bytes are zero already.
}

void BinaryWriter::text(Field at, const Text& text) {
  number(at, static_cast<std::uint32_t>(text.size()));
  rest(at, as_bytes(text));
}

void BinaryWriter::tiles(Field at, const std::vector<Tile>& tiles, std::size_t size, std::size_t) {
  const std::size_t whole = (end_ - next_) / sizeof(Tile);
  if (stops_ && whole < tiles.size()) {
    throw Reached{fmt::format("tile ({}, {}, {})", whole % size, whole / size % size, whole / size / size)};
  }
  rest(at, {reinterpret_cast<const std::uint8_t*>(tiles.data()), tiles.size() * sizeof(Tile)});
}

void BinaryWriter::rest(Field at, ByteView rest) {
  if (!rest.empty()) bytes(at, rest);
}

void BinaryWriter::grow(std::string_view field, std::size_t size) {
  if (stops_) throw Reached{words(field)};
  const std::size_t used = next_ - data_.data();
  if (size > limits::file_bytes - used) {
    fail(Fault::limit, field,
         fmt::format("the file would be over the limit of {} MiB", limits::file_bytes / limits::mebibyte));
  }
  data_.resize(std::min((used + size) * 3 / 2, limits::file_bytes));
  next_ = data_.data() + used;
  end_ = data_.data() + data_.size();
}

void BinaryWriter::write_length(Field at, std::size_t length, Width width) {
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
