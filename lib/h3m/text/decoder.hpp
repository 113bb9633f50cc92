#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "h3m/text/detect.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m {

/// Turns the strings of one map into readable UTF-8. A small value: copy it freely.
class TextDecoder {
 public:
  /// For English text: windows-1252.
  TextDecoder() = default;

  /// For an encoding that the user chose, which then holds for every string.
  explicit TextDecoder(Encoding chosen) : guess_{chosen, 1}, chosen_(true) {}

  explicit TextDecoder(EncodingGuess guess) : guess_(guess) {}

  /// The chosen encoding if there is one, else a guess from all the strings of the map.
  static TextDecoder for_strings(std::span<const std::string_view> strings,
                                 std::optional<Encoding> chosen = std::nullopt);

  /// The encoding of the map as a whole.
  [[nodiscard]] Encoding encoding() const { return guess_.encoding; }
  [[nodiscard]] double confidence() const { return guess_.confidence; }
  [[nodiscard]] bool chosen() const { return chosen_; }

  /// The encoding of one string: that of the map, unless the string is clearly in another.
  [[nodiscard]] Encoding encoding_of(std::string_view bytes) const;

  /// The string as valid UTF-8. Control characters stay; see escape.hpp.
  std::string operator()(std::string_view bytes) const { return decode(bytes, encoding_of(bytes)); }

 private:
  EncodingGuess guess_;
  bool chosen_ = false;
};

}  // namespace h3m
