#pragma once

#include <cstddef>
#include <vector>

#include "h3m/bytes.hpp"
#include "h3m/game/game_archive.hpp"

/// The LOD of Horn of the Abyss 1.8. Unconfirmed: it follows published notes, and no real file has tested it.
namespace h3m::detail {

/// The entries; none if the header has no key that fits them. `directory` is the part of `archive` that lists them.
std::vector<GameArchiveEntry> read_scrambled_directory(ByteView archive, ByteView directory);

/// The content of an entry that is packed with LZMA. Throws an Error if it is damaged.
Bytes unpack_lzma_entry(ByteView stored, std::size_t size);

}  // namespace h3m::detail
