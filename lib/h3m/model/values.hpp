#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>

namespace h3m {

/// A string as stored: bytes in a code page that the file does not name. See text/ for decoding.
using Text = std::string;

/// Bytes without a known meaning, normally zero.
template <std::size_t Size>
using Reserved = std::array<std::uint8_t, Size>;

/// A truth value that keeps its byte, since editors leave junk in some.
struct Flag {
  std::uint8_t byte = 0;

  constexpr Flag() = default;
  constexpr Flag(bool value) : byte(value ? 1 : 0) {}
  constexpr explicit operator bool() const { return byte != 0; }
  bool operator==(const Flag&) const = default;
};

/// A value that is stored only if the flag before it is set.
template <class T>
struct Maybe {
  Flag present;
  T value{};

  Maybe() = default;
  Maybe(std::nullopt_t) {}
  Maybe(T content) : present(true), value(std::move(content)) {}

  explicit operator bool() const { return static_cast<bool>(present); }
  T& operator*() { return value; }
  const T& operator*() const { return value; }
  T* operator->() { return &value; }
  const T* operator->() const { return &value; }

  /// Makes the value present, keeping its content.
  T& enable() {
    present = true;
    return value;
  }

  bool operator==(const Maybe& other) const { return present == other.present && (!present || value == other.value); }
};

/// A tile: x grows to the right, y downwards, and z is 1 underground.
struct Position {
  int x = 0;
  int y = 0;
  int z = 0;

  auto operator<=>(const Position&) const = default;
};

/// In a victory condition: any town will do.
inline constexpr Position any_town{255, 255, 255};

}  // namespace h3m
