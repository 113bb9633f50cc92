// Deflate64 is deflate (RFC 1951) with two changes: length symbol 285 has 16 extra bits, and the distance symbols 30
// and 31 reach back 64 KiB.
#include "h3m/source/detail/archives/deflate64.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace h3m::detail {
namespace {

/// Ends the decoding: the stream is damaged or cut off, or there is enough output.
struct StopInflating {};

/// Reads bits, the lowest of each byte first.
class BitReader {
 public:
  explicit BitReader(ByteView data) : data_(data) {}

  unsigned bit() {
    if (position_ / 8 >= data_.size()) throw StopInflating();
    const unsigned value = (data_[static_cast<std::size_t>(position_ / 8)] >> (position_ % 8)) & 1U;
    ++position_;
    return value;
  }

  unsigned bits(unsigned count) {
    unsigned value = 0;
    for (unsigned i = 0; i < count; ++i) value |= bit() << i;
    return value;
  }

  void skip_to_next_byte() { position_ = std::uint64_t{bytes_used()} * 8; }

  [[nodiscard]] std::size_t bytes_used() const { return static_cast<std::size_t>((position_ + 7) / 8); }

 private:
  ByteView data_;
  std::uint64_t position_ = 0;
};

/// A canonical Huffman code, given by the length of each symbol's code. A symbol of length 0 is not used.
class HuffmanCode {
 public:
  explicit HuffmanCode(std::span<const std::uint8_t> lengths) : symbols_(lengths.size()) {
    for (const std::uint8_t length : lengths) ++counts_[length];
    counts_[0] = 0;
    std::array<unsigned, 16> next{};
    std::exclusive_scan(counts_.begin(), counts_.end(), next.begin(), 0U);
    for (unsigned symbol = 0; symbol < lengths.size(); ++symbol) {
      if (lengths[symbol] != 0) symbols_[next[lengths[symbol]]++] = symbol;
    }
  }

  unsigned read(BitReader& input) const {
    unsigned rank = 0;     // Among the codes of this length.
    unsigned shorter = 0;  // The number of symbols with a shorter code.
    for (const unsigned count : std::span(counts_).subspan(1)) {
      rank = rank * 2 + input.bit();
      if (rank < count) return symbols_[shorter + rank];
      rank -= count;
      shorter += count;
    }
    throw StopInflating();
  }

 private:
  std::array<unsigned, 16> counts_{};  ///< By length.
  std::vector<unsigned> symbols_;      ///< In the order of their codes.
};

class Inflater64 {
 public:
  Inflater64(ByteView stream, std::size_t most) : input_(stream), most_(most) {}

  Inflated run() {
    try {
      for (bool is_last = false; !is_last;) {
        is_last = input_.bit() != 0;
        switch (input_.bits(2)) {
          case 0: stored_block(); break;
          case 1: fixed_block(); break;
          case 2: dynamic_block(); break;
          default: throw StopInflating();
        }
      }
    } catch (const StopInflating&) {
      return {.data = std::move(output_), .used = input_.bytes_used()};
    }
    return {.data = std::move(output_), .used = input_.bytes_used(), .ended = true};
  }

 private:
  void put(unsigned byte) {
    if (output_.size() == most_) throw StopInflating();
    output_.push_back(static_cast<std::uint8_t>(byte));
  }

  void stored_block() {
    input_.skip_to_next_byte();
    const unsigned size = input_.bits(16);
    if ((size ^ input_.bits(16)) != 0xFFFF) throw StopInflating();
    for (unsigned i = 0; i < size; ++i) put(input_.bits(8));
  }

  void fixed_block() {
    static const HuffmanCode literals = [] {
      std::vector<std::uint8_t> lengths(288, 8);
      std::fill(lengths.begin() + 144, lengths.begin() + 256, 9);
      std::fill(lengths.begin() + 256, lengths.begin() + 280, 7);
      return HuffmanCode(lengths);
    }();
    static const HuffmanCode distances(std::vector<std::uint8_t>(32, 5));
    coded_block(literals, distances);
  }

  void dynamic_block() {
    const unsigned literal_count = input_.bits(5) + 257;
    const unsigned total = literal_count + input_.bits(5) + 1;
    constexpr std::array<std::uint8_t, 19> order{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
    std::array<std::uint8_t, order.size()> header{};
    for (const std::uint8_t symbol : std::span(order).first(input_.bits(4) + 4)) {
      header[symbol] = static_cast<std::uint8_t>(input_.bits(3));
    }
    const HuffmanCode length_code(header);
    std::vector<std::uint8_t> lengths;
    while (lengths.size() < total) {
      const unsigned symbol = length_code.read(input_);
      if (symbol < 16) {
        lengths.push_back(static_cast<std::uint8_t>(symbol));
      } else if (symbol == 16) {
        if (lengths.empty()) throw StopInflating();
        const std::uint8_t previous = lengths.back();
        lengths.resize(lengths.size() + 3 + input_.bits(2), previous);
      } else {
        lengths.resize(lengths.size() + (symbol == 17 ? 3 + input_.bits(3) : 11 + input_.bits(7)));
      }
    }
    if (lengths.size() > total) throw StopInflating();
    const std::span<const std::uint8_t> all(lengths);
    coded_block(HuffmanCode(all.first(literal_count)), HuffmanCode(all.subspan(literal_count)));
  }

  void coded_block(const HuffmanCode& literals, const HuffmanCode& distances) {
    constexpr unsigned end_of_block = 256;
    constexpr unsigned long_match = 285;
    for (unsigned symbol = literals.read(input_); symbol != end_of_block; symbol = literals.read(input_)) {
      if (symbol < end_of_block) {
        put(symbol);
        continue;
      }
      if (symbol > long_match) throw StopInflating();
      const unsigned length = 3 + (symbol == long_match ? input_.bits(16) : number(symbol - end_of_block - 1, 4));
      const unsigned distance = 1 + number(distances.read(input_), 2);
      if (distance > output_.size()) throw StopInflating();
      for (unsigned i = 0; i < length; ++i) put(output_[output_.size() - distance]);
    }
  }

  /// A length or a distance. After the first two groups of symbols, each group has one more extra bit.
  unsigned number(unsigned symbol, unsigned group_size) {
    if (symbol < 2 * group_size) return symbol;
    const unsigned extra_bits = symbol / group_size - 1;
    return ((group_size + symbol % group_size) << extra_bits) + input_.bits(extra_bits);
  }

  BitReader input_;
  std::size_t most_;
  Bytes output_;
};

}  // namespace

Inflated inflate64_up_to(ByteView stream, std::size_t most) { return Inflater64(stream, most).run(); }

}  // namespace h3m::detail
