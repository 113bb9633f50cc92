#include "h3m/format/detail/backends/binary_writer.hpp"
#include "h3m/format/detail/map_data.hpp"
#include "h3m/format/detail/records/describe_map.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m {
namespace {

void serialise_map(const Map& map, detail::BinaryWriter writer) {
  detail::Io io(writer);
  describe(io, const_cast<Map&>(map));
  writer.flush();
}

}  // namespace

bool detail::is_written_as(const Map& map, ByteView data) {
  std::string_view rest = as_chars(data);
  bool same = true;
  const auto compare = [&](ByteView piece) {
    same = same && rest.starts_with(as_chars(piece));
    if (same) rest.remove_prefix(piece.size());
  };
  serialise_map(map, BinaryWriter(compare));
  return same && rest.empty();
}

Bytes write_map(const Map& map) { return pack(write_map_data(map), map.container); }

Bytes write_map_data(const Map& map) {
  Bytes data;
  data.reserve(4096 + 7 * map.tiles.size() + 60 * map.templates.size() + 20 * map.objects.size());
  serialise_map(map, detail::BinaryWriter(detail::appending_to(data)));
  return data;
}

std::string field_at(const Map& map, std::size_t offset) {
  try {
    serialise_map(map, detail::BinaryWriter([](ByteView) {}, offset));
  } catch (const detail::BinaryWriter::Reached& reached) {
    return reached.place;
  }
  return "past the end";
}

}  // namespace h3m
