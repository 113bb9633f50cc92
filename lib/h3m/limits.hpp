#pragma once

#include <cstddef>

/// Bounds on what one input may cost. All lie far above real use: the largest known map inflates to 21 MB.
namespace h3m::limits {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20;

/// One file, as stored and after inflating. All maps of a campaign count together.
inline constexpr std::size_t file_bytes = 256 * mebibyte;

/// Memory for the records of one map. A record can take a hundred times its size in the file.
inline constexpr std::size_t model_bytes = 256 * mebibyte;

/// The side of a map, in tiles. No object can stand beyond 255.
inline constexpr std::size_t map_size = 1024;

/// Objects, or the elements of any other list. The fullest known map has 65,432 objects.
inline constexpr std::size_t list_length = 1'000'000;

/// Layers of gzip around one map.
inline constexpr std::size_t gzip_depth = 4;

/// Members in one layer of gzip; any more count as stray bytes. Real maps have one.
inline constexpr std::size_t gzip_members = 1024;

/// Records inside records, which only HotA scripts can pile up: 100 nested branches at the least.
inline constexpr std::size_t record_depth = 400;

/// A JSON file, and the values in it.
inline constexpr std::size_t json_bytes = 128 * mebibyte;
inline constexpr std::size_t json_values = 3'000'000;

/// Archives inside archives.
inline constexpr std::size_t archive_depth = 4;

/// An archive, with all archives inside it, may expand to `archive_bytes` plus `archive_growth` times its own size.
inline constexpr std::size_t archive_bytes = 512 * mebibyte;
inline constexpr std::size_t archive_growth = 32;

}  // namespace h3m::limits
