#include "h3m/source/detail/archives/rar_headers.hpp"

#include <algorithm>
#include <cstdint>

#include "h3m/detail/little_endian.hpp"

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

RarFeatures features_of_rar5(RarFields blocks) {
  constexpr std::uint64_t main_header = 1;
  constexpr std::uint64_t file_header = 2;
  constexpr std::uint64_t encryption_header = 4;
  RarFeatures features;
  while (!blocks.empty() && !features.is_encrypted) {
    blocks.take(4);  // The checksum.
    RarFields header = blocks.take(blocks.number());
    if (header.empty()) break;
    const std::uint64_t type = header.number();
    const std::uint64_t flags = header.number();
    const std::uint64_t extra_size = (flags & 1) != 0 ? header.number() : 0;
    blocks.take((flags & 2) != 0 ? header.number() : 0);  // The data.
    if (type == main_header) features.is_volume = (header.number() & 1) != 0;
    features.is_encrypted =
        type == encryption_header || (type == file_header && has_encryption_record(header.last(extra_size)));
  }
  return features;
}

/// For all versions before 5. A block starts with a checksum, its type, flags and the size of its header.
RarFeatures features_of_rar4(ByteView blocks) {
  constexpr std::uint8_t main_header = 0x73;
  constexpr std::uint8_t file_header = 0x74;
  constexpr std::uint32_t has_data = 0x8000;
  constexpr std::uint8_t stored = 0x30;
  constexpr std::uint8_t version_of_rar3 = 29;
  constexpr std::size_t longest_look = 26;
  RarFeatures features;
  while (blocks.size() >= longest_look) {
    const std::uint8_t type = blocks[2];
    const std::uint32_t flags = load_little_endian(&blocks[3], 2);
    if (type == main_header) features.is_volume = (flags & 1) != 0;
    if (type == file_header && blocks[24] < version_of_rar3 && blocks[25] != stored) features.has_rar2_method = true;
    const std::uint64_t data_size = (flags & has_data) != 0 ? load_little_endian(&blocks[7]) : 0;
    const std::uint64_t size = load_little_endian(&blocks[5], 2) + data_size;
    if (size == 0 || size > blocks.size()) break;
    blocks = blocks.subspan(static_cast<std::size_t>(size));
  }
  return features;
}

}  // namespace

RarFeatures rar_features(ByteView archive) {
  constexpr std::string_view rar4("Rar!\x1A\x07\x00", 7);
  constexpr std::string_view rar5("Rar!\x1A\x07\x01\x00", 8);
  if (as_chars(archive).starts_with(rar4)) return features_of_rar4(archive.subspan(rar4.size()));
  if (as_chars(archive).starts_with(rar5)) return features_of_rar5(RarFields(archive.subspan(rar5.size())));
  return {};
}

}  // namespace h3m::detail
