#pragma once

#include "h3m/bytes.hpp"
#include "h3m/picture/image.hpp"

namespace h3m {

/// Decodes a file named *.pcx: the game's own format, or the unrelated ZSoft format that mods ship under the same
/// extension. Throws an Error if it is neither, or is damaged.
Image decode_pcx(ByteView file);

}  // namespace h3m
