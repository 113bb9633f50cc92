#include "h3m/format/detail/backends/binary_writer.hpp"
#include "h3m/format/detail/records/describe_map.hpp"
#include "h3m/format/map_file.hpp"

namespace h3m {
namespace {

Bytes serialise_map(const Map& map, std::optional<std::size_t> stop) {
  std::size_t likely_size = 4096 + 7 * map.tiles.size() + 60 * map.templates.size() + 20 * map.objects.size();
  if (!map.container.empty() && !map.container.back().members.empty()) {
    const std::size_t size_as_read = map.container.back().members.front().data_size;
    if (size_as_read != 0) likely_size = size_as_read;
  }
  detail::BinaryWriter writer(likely_size, stop);
  detail::Io io(writer);
  describe(io, const_cast<Map&>(map));
  return writer.finish();
}

}  // namespace

Bytes write_map(const Map& map) { return pack(write_map_data(map), map.container); }

Bytes write_map_data(const Map& map) { return serialise_map(map, std::nullopt); }

std::string field_at(const Map& map, std::size_t offset) {
  try {
    serialise_map(map, offset);
  } catch (const detail::BinaryWriter::Reached& reached) {
    return reached.place;
  }
  return "past the end";
}

}  // namespace h3m
