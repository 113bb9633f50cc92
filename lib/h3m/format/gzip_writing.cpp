#include <algorithm>
#include <array>
#include <utility>

#include "h3m/detail/little_endian.hpp"
#include "h3m/error.hpp"
#include "h3m/format/detail/gzip_member.hpp"
#include "h3m/format/detail/zlib_stream.hpp"

namespace h3m {
namespace {

void append(Bytes& file, ByteView bytes) { file.insert(file.end(), bytes.begin(), bytes.end()); }

/// `followed` says whether more bytes come after the member, which a short trailer would swallow.
void append_member(Bytes& file, ByteView data, const GzipMember& member, bool followed) {
  if (detail::gzip_header_size(member.header) != member.header.size() || !is_gzip(member.header)) {
    throw Error(Fault::bad_value, "container: the header is not a gzip header");
  }
  const std::uint32_t crc = detail::checksum(data);
  const bool unchanged = crc == member.data_crc && data.size() == member.data_size;
  append(file, member.header);
  if (unchanged && detail::inflates_to(member.stream, data)) {
    append(file, member.stream);
  } else {
    append(file, detail::deflate_data(data, member.level, member.memory_level));
  }
  std::array<std::uint8_t, 8> trailer{};
  store_little_endian(trailer.data(), crc);
  store_little_endian(&trailer[4], static_cast<std::uint32_t>(data.size()));
  const bool keeps_odd = unchanged && member.odd_trailer && (!followed || member.odd_trailer->size() == trailer.size());
  append(file, keeps_odd ? ByteView(*member.odd_trailer) : trailer);
}

Bytes pack_layer(ByteView data, const GzipLayer& layer) {
  if (layer.members.empty()) throw Error(Fault::bad_value, "container: a layer of gzip needs a member");
  Bytes file;
  for (const GzipMember& member : layer.members) {
    const bool last = &member == &layer.members.back();
    const std::size_t size = last ? data.size() : std::min<std::size_t>(member.data_size, data.size());
    append_member(file, data.first(size), member, !last || !layer.stray.empty());
    data = data.subspan(size);
  }
  append(file, layer.stray);
  return file;
}

bool derive_member_settings(GzipMember& member) {
  if (member.stream.empty()) return true;
  const Bytes data = detail::inflate_up_to(member.stream, member.data_size).data;
  using Settings = std::pair<std::uint8_t, std::uint8_t>;
  const Settings hinted{member.level, member.memory_level};
  std::vector<Settings> candidates{{6, 8}, {6, 9}, {9, 8}};  // All that real maps are known to use.
  std::erase(candidates, hinted);
  candidates.insert(candidates.begin(), hinted);
  for (const auto& [level, memory_level] : candidates) {
    if (detail::deflate_data(data, level, memory_level) != member.stream) continue;
    member.level = level;
    member.memory_level = memory_level;
    member.stream = {};
    return true;
  }
  return false;
}

}  // namespace

Bytes pack(ByteView data, const Container& container) {
  if (container.empty()) return {data.begin(), data.end()};
  if (container.size() > limits::gzip_depth) throw Error(Fault::limit, "container: too many layers of gzip");
  Bytes file;
  for (std::size_t layer = container.size(); layer-- > 0;) {
    file = pack_layer(data, container[layer]);
    data = file;
  }
  return file;
}

bool derive_zlib_settings(Container& container) {
  bool all = true;
  for (GzipLayer& layer : container) {
    for (GzipMember& member : layer.members) all = derive_member_settings(member) && all;
  }
  return all;
}

}  // namespace h3m
