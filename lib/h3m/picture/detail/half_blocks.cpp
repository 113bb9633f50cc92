#include "h3m/picture/detail/half_blocks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

namespace h3m {
namespace {

/// The nearest of xterm's 6 x 6 x 6 colours (16 to 231) and 24 greys (232 to 255).
int nearest_xterm_colour(Rgba colour) {
  static constexpr std::array levels{0, 95, 135, 175, 215, 255};
  const auto step = [](int value) {
    const auto nearer = [value](int a, int b) { return std::abs(a - value) < std::abs(b - value); };
    return static_cast<int>(std::min_element(levels.begin(), levels.end(), nearer) - levels.begin());
  };
  const int red = step(colour.red);
  const int green = step(colour.green);
  const int blue = step(colour.blue);
  const int grey = std::clamp(((colour.red + colour.green + colour.blue) / 3 - 3) / 10, 0, 23);
  const auto distance = [&](int r, int g, int b) {
    return std::hypot(r - colour.red, g - colour.green, b - colour.blue);
  };
  const int level = 8 + 10 * grey;
  if (distance(level, level, level) < distance(levels[red], levels[green], levels[blue])) return 232 + grey;
  return 16 + 36 * red + 6 * green + blue;
}

constexpr int foreground_code = 38;
constexpr int background_code = 48;

/// The escape sequence that sets the foreground or the background; for a transparent pixel, the terminal's own.
std::string colour_sequence(int code, Rgba colour, TerminalColours colours) {
  if (colour.alpha == 0) return fmt::format("\x1b[{}m", code + 1);
  if (colours == TerminalColours::palette_256) return fmt::format("\x1b[{};5;{}m", code, nearest_xterm_colour(colour));
  return fmt::format("\x1b[{};2;{};{};{}m", code, colour.red, colour.green, colour.blue);
}

Rgba pixel_or_nothing(const Image& image, int x, int y) {
  return image.contains(x, y) && image.at(x, y).alpha != 0 ? image.at(x, y) : transparent;
}

void append_coloured_line(std::string& text, const Image& image, int y, TerminalColours colours) {
  Rgba foreground = transparent;
  Rgba background = transparent;
  for (int x = 0; x < image.width(); ++x) {
    const Rgba upper = pixel_or_nothing(image, x, y);
    const Rgba lower = pixel_or_nothing(image, x, y + 1);
    // Only a background can be transparent.
    const bool lower_in_front = upper == transparent;
    const Rgba front = lower_in_front ? lower : upper;
    const Rgba back = lower_in_front ? upper : lower;
    if (front != foreground) text += colour_sequence(foreground_code, front, colours);
    if (back != background) text += colour_sequence(background_code, back, colours);
    foreground = front;
    background = back;
    if (front == transparent) {
      text += ' ';
    } else {
      text += lower_in_front ? "▄" : "▀";
    }
  }
  text += "\x1b[0m\n";
}

void append_shaded_line(std::string& text, const Image& image, int y) {
  // Most terrain is dark, so the steps are closer there.
  static constexpr std::array thresholds{8, 34, 62, 120};
  static constexpr std::array<std::string_view, 5> shades{" ", "░", "▒", "▓", "█"};
  const auto brightness = [](Rgba colour) { return (30 * colour.red + 59 * colour.green + 11 * colour.blue) / 100; };
  for (int x = 0; x < image.width(); ++x) {
    const int upper = brightness(pixel_or_nothing(image, x, y));
    const int lower = image.contains(x, y + 1) ? brightness(pixel_or_nothing(image, x, y + 1)) : upper;
    text += shades[std::upper_bound(thresholds.begin(), thresholds.end(), (upper + lower) / 2) - thresholds.begin()];
  }
  text += '\n';
}

}  // namespace

std::string to_half_blocks(const Image& image, TerminalColours colours) {
  std::string text;
  for (int y = 0; y < image.height(); y += 2) {
    if (colours == TerminalColours::none) {
      append_shaded_line(text, image, y);
    } else {
      append_coloured_line(text, image, y, colours);
    }
  }
  return text;
}

}  // namespace h3m
