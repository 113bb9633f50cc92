#pragma once

#include <string_view>

namespace h3m::detail {

/// What a letter, digit or space of ASCII costs in every language.
inline constexpr int usual_ascii_bits = 4;

/// What text in one language looks like. text/statistics/README.md says where the numbers come from.
class LanguageModel {
 public:
  /// By the name of its file in statistics/, such as "pl".
  static const LanguageModel& named(std::string_view name);

  virtual ~LanguageModel() = default;

  /// How unlikely these words are in the language: the bits that it would take to store them. ASCII costs the same in
  /// every language, except next to other characters. May stop counting once it is above `limit`.
  [[nodiscard]] virtual int bits(std::u32string_view words, int limit) const = 0;
};

}  // namespace h3m::detail
