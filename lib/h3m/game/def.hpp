#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "h3m/bytes.hpp"
#include "h3m/picture/image.hpp"

namespace h3m {

/// One picture of a DEF file, the game's format for sprites and animations.
struct DefFrame {
  std::uint32_t group = 0;  ///< The id of its animation, such as walking or attacking.
  std::size_t index = 0;    ///< Its place in that animation, from 0.
  std::string name;         ///< Bytes: the file that the artist made it from. Frames may share a name.
  std::uint32_t offset = 0;
};

/// The frames of a DEF file, in stored order. Throws an Error if the list is damaged.
std::vector<DefFrame> read_def_frames(ByteView file);

/// A frame at its full size, with a transparent background and translucent shadows. What takes the owner's colour in
/// the game keeps the marker colour that is stored. Throws an Error if this frame is damaged.
Image decode_def_frame(ByteView file, const DefFrame& frame);

}  // namespace h3m
