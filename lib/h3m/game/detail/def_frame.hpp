#pragma once

#include "h3m/game/def.hpp"
#include "h3m/game/detail/picture_reader.hpp"

namespace h3m::detail {

/// The palette of a DEF file as it is stored, with the game's marker colours.
Palette stored_def_palette(ByteView file);

/// As the public `decode_def_frame`, in the colours of any palette.
Image decode_def_frame(ByteView file, const DefFrame& frame, const Palette& palette);

}  // namespace h3m::detail
