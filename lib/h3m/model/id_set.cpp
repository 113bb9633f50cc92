#include "h3m/model/id_set.hpp"

#include <bit>

#include "h3m/error.hpp"
#include "h3m/limits.hpp"

namespace h3m {

void BitSet::set(std::size_t bit, bool value) {
  if (test(bit) == value) return;
  if (bit / 8 >= limits::file_bytes) throw Error(Fault::bad_value, "a set cannot hold \"none\" or an id that large");
  if (bit / 8 >= bytes_.size()) bytes_.resize(bit / 8 + 1);
  bytes_[bit / 8] = static_cast<char>(bytes_[bit / 8] ^ (1 << bit % 8));
  while (!bytes_.empty() && bytes_.back() == 0) bytes_.pop_back();
}

void BitSet::fill(std::size_t count) {
  for (; count >= 8; count -= 8) bytes_.push_back('\xFF');
  if (count != 0) bytes_.push_back(static_cast<char>((1 << count) - 1));
}

std::size_t BitSet::size() const {
  std::size_t count = 0;
  for (const std::uint8_t byte : bytes()) count += std::popcount(byte);
  return count;
}

std::size_t BitSet::extent() const { return empty() ? 0 : 8 * bytes_.size() - std::countl_zero(bytes().back()); }

void BitSet::assign(ByteView bytes) {
  while (!bytes.empty() && bytes.back() == 0) bytes = bytes.first(bytes.size() - 1);
  bytes_.assign(as_chars(bytes));
}

}  // namespace h3m
