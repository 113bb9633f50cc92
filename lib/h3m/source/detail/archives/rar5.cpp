#include "h3m/source/detail/archives/rar5.hpp"

#include <algorithm>

namespace h3m::detail {
namespace {

/// Reads the fields of RAR 5. Past the end of the data, all is zero or empty.
class RarFields {
 public:
  explicit RarFields(ByteView data) : rest_(data) {}

  [[nodiscard]] bool empty() const { return rest_.empty(); }

  /// Seven bits to a byte, lowest first; the top bit says that another byte follows.
  std::uint64_t number() {
    std::uint64_t value = 0;
    for (int shift = 0; shift < 64 && !rest_.empty(); shift += 7) {
      const std::uint8_t byte = take(1).rest_.front();
      value |= std::uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80) break;
    }
    return value;
  }

  RarFields take(std::uint64_t size) {
    const ByteView taken = rest_.first(available(size));
    rest_ = rest_.subspan(taken.size());
    return RarFields(taken);
  }

  [[nodiscard]] RarFields last(std::uint64_t size) const { return RarFields(rest_.last(available(size))); }

 private:
  [[nodiscard]] std::size_t available(std::uint64_t size) const {
    return static_cast<std::size_t>(std::min<std::uint64_t>(size, rest_.size()));
  }

  ByteView rest_;
};

bool has_encryption_record(RarFields records) {
  constexpr std::uint64_t encryption = 1;
  while (!records.empty()) {
    if (records.take(records.number()).number() == encryption) return true;
  }
  return false;
}

}  // namespace

bool is_encrypted_rar5(ByteView archive) {
  constexpr std::string_view signature("Rar!\x1A\x07\x01\x00", 8);
  constexpr std::uint64_t file_header = 2;
  constexpr std::uint64_t encryption_header = 4;
  if (!as_chars(archive).starts_with(signature)) return false;
  for (RarFields blocks(archive.subspan(signature.size())); !blocks.empty();) {
    blocks.take(4);  // The checksum.
    RarFields header = blocks.take(blocks.number());
    if (header.empty()) break;
    const std::uint64_t type = header.number();
    const std::uint64_t flags = header.number();
    const std::uint64_t extra_size = (flags & 1) != 0 ? header.number() : 0;
    blocks.take((flags & 2) != 0 ? header.number() : 0);  // The data.
    if (type == encryption_header || (type == file_header && has_encryption_record(header.last(extra_size))))
      return true;
  }
  return false;
}

}  // namespace h3m::detail
