#pragma once

#include <string>

#include "h3m/picture/image.hpp"

namespace h3m {

/// The colours that a terminal can show.
enum class TerminalColours {
  none,         ///< Shade characters stand for brightness.
  palette_256,  ///< The palette of xterm.
  true_colour,
};

/// The image as lines of UTF-8 text, in which each character shows two pixels, one above the other.
std::string to_half_blocks(const Image& image, TerminalColours colours);

}  // namespace h3m
