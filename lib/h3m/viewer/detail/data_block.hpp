#pragma once

#include <string>
#include <string_view>

namespace h3m::viewer {

/// JSON in the form in which a page holds it. The page parses a block only when it needs it.
class DataBlock {
 public:
  /// Long JSON is compressed.
  explicit DataBlock(std::string_view json);

  /// An HTML element. No text in the JSON can end it, or be taken for a command in a CI log.
  [[nodiscard]] std::string element(std::string_view id) const;

  /// The JSON, or its zlib stream in base64.
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  bool is_compressed_;
  std::string text_;
};

}  // namespace h3m::viewer
