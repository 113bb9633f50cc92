#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/model/values.hpp"

namespace h3m {

/// Writes JSON from first byte to last. Each outermost value ends with a line end, so several make JSON Lines.
///
///     JsonWriter json;
///     json.begin_object().field("path", path).key("sizes").begin_array().value(36).end_array().end_object();
///     output.write(json.take());
class JsonWriter {
 public:
  enum class Style {
    compact,   ///< One line without spaces.
    indented,  ///< A member to a line, two spaces to a level.
  };

  /// In the indented style, `one_line` keeps an object or array and all inside it on one line.
  enum class Layout { block, one_line };

  explicit JsonWriter(Style style = Style::compact) : style_(style) {}

  JsonWriter& begin_object(Layout layout = Layout::block) { return open('{', layout); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array(Layout layout = Layout::block) { return open('[', layout); }
  JsonWriter& end_array() { return close(']'); }

  JsonWriter& key(std::string_view name);

  JsonWriter& null() { return raw("null"); }
  JsonWriter& value(std::nullopt_t) { return null(); }
  JsonWriter& value(std::nullptr_t) { return null(); }
  JsonWriter& value(bool flag) { return raw(flag ? "true" : "false"); }
  JsonWriter& value(std::string_view text);
  JsonWriter& value(const char* text) { return value(std::string_view(text)); }
  JsonWriter& value(double number);  ///< Null if it is not finite.
  JsonWriter& value(std::signed_integral auto number) { return signed_value(number); }
  JsonWriter& value(std::unsigned_integral auto number) { return unsigned_value(number); }

  JsonWriter& value(Position at) {
    return begin_object(Layout::one_line).field("x", at.x).field("y", at.y).field("z", at.z).end_object();
  }

  template <class T>
  JsonWriter& value(const std::optional<T>& maybe) {
    return maybe ? value(*maybe) : null();
  }

  /// An array on one line.
  template <class T>
  JsonWriter& value(const std::vector<T>& items) {
    begin_array(Layout::one_line);
    for (const T& item : items) value(item);
    return end_array();
  }

  /// A key and its value.
  template <class T>
  JsonWriter& field(std::string_view name, const T& content) {
    return key(name).value(content);
  }

  /// A value that already is JSON.
  JsonWriter& raw(std::string_view json);

  /// What has been written since the last `take`.
  [[nodiscard]] const std::string& text() const { return text_; }

  /// Hands over the text. Writing can go on from where it was, so a long document need not be held whole.
  std::string take();

 private:
  JsonWriter& open(char bracket, Layout layout);
  JsonWriter& close(char bracket);
  JsonWriter& signed_value(std::int64_t number);
  JsonWriter& unsigned_value(std::uint64_t number);
  void begin_item();
  JsonWriter& end_value();
  void start_line();
  [[nodiscard]] bool breaks_lines() const { return style_ == Style::indented && one_line_depth_ == 0; }

  std::string text_;
  Style style_;
  std::size_t depth_ = 0;
  std::size_t one_line_depth_ = 0;  ///< How many of the open brackets stay on one line.
  bool first_item_ = true;
  bool after_key_ = false;
};

}  // namespace h3m
