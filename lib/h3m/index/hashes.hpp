#pragma once

#include <cstdint>

#include "h3m/bytes.hpp"
#include "h3m/model/campaign.hpp"

/// The hashes in an index. All are XXH3 of 64 bits without a seed, and never change between platforms or releases;
/// docs/schema.md defines them byte by byte.
namespace h3m::index {

/// Of a file, or of an inflated map.
std::uint64_t hash_of(ByteView bytes);

/// Of two numbers, each in eight bytes, little-endian.
std::uint64_t hash_of(std::uint64_t first, std::uint64_t second);

/// Of the terrain, river and road of each tile, whichever picture shows them.
std::uint64_t terrain_hash(const Map& map);

/// Of all that decides how a map plays. Text, looks, junk, identifiers, the order of objects and templates, and
/// compression do not count.
std::uint64_t gameplay_hash(const Map& map);

/// The same for a campaign without its maps.
std::uint64_t gameplay_hash(const CampaignHeader& header);

}  // namespace h3m::index
