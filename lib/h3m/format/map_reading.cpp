#include <fmt/format.h>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/detail/backends/binary_reader.hpp"
#include "h3m/format/detail/map_data.hpp"
#include "h3m/format/detail/raw_bytes.hpp"
#include "h3m/format/detail/records/describe_map.hpp"
#include "h3m/format/detail/refusal.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m {
namespace {

/// Says what the data is if it is no map that can be read, so that it is not called damaged.
void refuse_other_than_map(ByteView data) {
  const Identity identity = identify(data);
  if (identity.kind != FileKind::map) throw detail::refusal_of(identity, "a map");
  if (data.size() < 8 || detail::map_format(load_little_endian(data.data())) != Format::hota) return;
  const std::uint32_t sub_version = load_little_endian(&data[4]);
  if (sub_version > newest_hota_sub_version) {
    throw Error(Fault::unsupported, fmt::format("a map from a newer HotA (sub-version {}); this release reads up to {}",
                                                sub_version, newest_hota_sub_version));
  }
}

}  // namespace

Map detail::parse_map(ByteView data, MemoryBudget& memory, std::vector<std::string_view>* texts) {
  refuse_other_than_map(data);
  Map map;
  detail::BinaryReader reader(data, memory, texts);
  detail::Io io(reader);
  describe(io, map);
  memory = reader.memory();
  return map;
}

Map read_map(ByteView file) {
  Container container;
  detail::MemoryBudget memory;
  Map map = detail::parse_map(detail::unpack_raw(file, &container), memory);
  map.container = std::move(container);
  return map;
}

Map read_map(const Unpacked& unpacked) {
  detail::MemoryBudget memory;
  Map map = detail::parse_map(unpacked.data, memory);
  map.container = unpacked.container;
  return map;
}

}  // namespace h3m
