#include "h3m/format/detail/backends/binary_reader.hpp"

#include <fmt/format.h>

#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {

void BinaryReader::masked(Reserved<2>& run, std::uint8_t mask) {
  bytes("artifact", run);
  for (std::uint8_t& byte : run) byte ^= mask;
}

void BinaryReader::set(const Field& at, std::optional<Vocabulary>, BitSet& set, std::size_t size) {
  const std::uint8_t* stored = take(at, size);
  charge(size);
  set.assign({stored, size});
}

void BinaryReader::text(const Field& at, Text& text) {
  std::uint32_t size = 0;
  number(at, size);
  if (size > remaining()) {
    fail(Fault::truncated, at.name, fmt::format("the data ends inside a text that claims {}", counted(size, "byte")));
  }
  text.clear();
  if (size == 0) return;
  charge(size);
  const std::string_view stored = as_chars({take(at, size), size});
  text.append(stored);
  if (texts_ != nullptr && has_words(at.use, stored)) texts_->push_back(stored);
}

void BinaryReader::tiles(Field at, std::vector<Tile>& tiles, std::size_t size, std::size_t levels) {
  const std::size_t count = size * size * levels;
  static_assert(alignof(Tile) == 1 && std::is_trivial_v<Tile>);
  const auto* stored = reinterpret_cast<const Tile*>(take(at, count * sizeof(Tile)));
  tiles.assign(stored, stored + count);
}

void BinaryReader::rest(Field, Bytes& rest) {
  charge(remaining());
  rest.assign(std::exchange(next_, end_), end_);
}

void BinaryReader::fail(Fault fault, std::string_view field, std::string_view problem) const {
  const std::ptrdiff_t offset = next_ - begin_;
  throw Error(fault,
              fmt::format("{}: {} (at byte {} of {})", words(field), problem, with_separators(offset),
                          with_separators(end_ - begin_)),
              offset);
}

void BinaryReader::fail_at_length(std::size_t length) const {
  fail(
      Fault::limit, "",
      fmt::format("there are {}, over the limit of {}", with_separators(length), with_separators(limits::list_length)));
}

void BinaryReader::fail_at_memory() const { fail(Fault::limit, "", MemoryBudget::refusal()); }

}  // namespace h3m::detail
