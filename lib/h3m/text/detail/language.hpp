#pragma once

#include <string_view>

namespace h3m::detail {

/// What a letter, digit or space of ASCII costs in every language.
inline constexpr int usual_ascii_bits = 4;

/// What text in one language looks like. statistics/README.md says where the numbers come from.
class Language {
 public:
  /// By the name of its file in statistics/, such as "pl".
  static const Language& named(std::string_view name);

  virtual ~Language() = default;

  /// How unlikely these words are in the language: the bits that it would take to store them. ASCII costs the same in
  /// every language, except next to other characters. May stop counting once it is past `enough`.
  [[nodiscard]] virtual int bits(std::u32string_view words, int enough) const = 0;
};

}  // namespace h3m::detail
