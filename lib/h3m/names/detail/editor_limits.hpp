#pragma once

#include <cstddef>

/// What the official editor keeps of a map's texts. Lengths are in bytes.
namespace h3m::editor_limits {

inline constexpr std::size_t map_name = 30;
inline constexpr std::size_t hero_name = 12;
inline constexpr std::size_t paragraph = 300;  ///< The description, or a rumor.
inline constexpr std::size_t rumors = 30;

}  // namespace h3m::editor_limits
