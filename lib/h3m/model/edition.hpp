#pragma once

#include <cstdint>

namespace h3m {

/// The families of map files. The values are the first word of the file.
enum class Format : std::int32_t { roe = 0x0E, ab = 0x15, sod = 0x1C, chronicles = 0x1D, hota = 0x20, wog = 0x33 };

inline constexpr std::uint32_t newest_hota_sub_version = 10;

/// Everything that decides the layout of a map and the meaning of its ids.
struct Edition {
  Format format = Format::sod;
  std::uint32_t sub_version = 0;  ///< Zero outside HotA.

  [[nodiscard]] constexpr bool since_ab() const { return format != Format::roe; }

  /// Chronicles, WoG and HotA all build on SoD.
  [[nodiscard]] constexpr bool since_sod() const { return format != Format::roe && format != Format::ab; }

  [[nodiscard]] constexpr bool since_hota(std::uint32_t version = 0) const {
    return format == Format::hota && sub_version >= version;
  }

  /// Whether this edition has all that `other` has. WoG and HotA do not include each other.
  [[nodiscard]] constexpr bool includes(Edition other) const {
    switch (other.format) {
      case Format::roe: return true;
      case Format::ab: return since_ab();
      case Format::sod: return since_sod();
      case Format::hota: return since_hota(other.sub_version);
      default: return format == other.format;
    }
  }

  bool operator==(const Edition&) const = default;
};

namespace editions {
inline constexpr Edition roe{Format::roe};
inline constexpr Edition ab{Format::ab};
inline constexpr Edition sod{Format::sod};
inline constexpr Edition chronicles{Format::chronicles};
inline constexpr Edition wog{Format::wog};
constexpr Edition hota(std::uint32_t sub_version) { return {Format::hota, sub_version}; }
}  // namespace editions

}  // namespace h3m
