#pragma once

#include <cstddef>
#include <string>

#include "h3m/bytes.hpp"
#include "h3m/format/gzip.hpp"
#include "h3m/model/map.hpp"

/// Maps to and from their binary form. Errors give the byte offset and the place in the map, but not the file's name.
namespace h3m {

/// From the bytes of a .h3m file, compressed or not.
Map read_map(ByteView file);
Map read_map(const Unpacked& unpacked);

/// The bytes of a .h3m file, packed as `map.container` says. A value that does not fit its field is an Error.
Bytes write_map(const Map& map);

/// The same without the packing.
Bytes write_map_data(const Map& map);

/// The field that holds this byte of `write_map_data(map)`, such as "object 12 (Monster), count".
std::string field_at(const Map& map, std::size_t offset);

}  // namespace h3m
