#include "h3m/text/detail/json_writer.hpp"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "h3m/text/escape.hpp"

namespace h3m {
namespace {

template <class Integer>
JsonWriter& write_integer(JsonWriter& json, Integer number) {
  std::array<char, 24> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  return json.raw({digits.data(), end});
}

}  // namespace

JsonWriter& JsonWriter::key(std::string_view name) {
  begin_item();
  append_json_quoted(text_, name);
  text_ += ':';
  if (style_ == Style::indented) text_ += ' ';
  after_key_ = true;
  return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
  begin_item();
  append_json_quoted(text_, text);
  return end_value();
}

JsonWriter& JsonWriter::value(double number) { return std::isfinite(number) ? raw(fmt::format("{}", number)) : null(); }

JsonWriter& JsonWriter::signed_value(std::int64_t number) { return write_integer(*this, number); }

JsonWriter& JsonWriter::unsigned_value(std::uint64_t number) { return write_integer(*this, number); }

JsonWriter& JsonWriter::raw(std::string_view json) {
  begin_item();
  text_ += json;
  return end_value();
}

std::string JsonWriter::take() { return std::exchange(text_, {}); }

JsonWriter& JsonWriter::open(char bracket, Layout layout) {
  begin_item();
  text_ += bracket;
  ++depth_;
  if (layout == Layout::one_line || one_line_depth_ > 0) ++one_line_depth_;
  first_item_ = true;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  --depth_;
  if (breaks_lines() && !first_item_) start_line();
  if (one_line_depth_ > 0) --one_line_depth_;
  text_ += bracket;
  return end_value();
}

void JsonWriter::begin_item() {
  if (std::exchange(after_key_, false) || depth_ == 0) return;
  if (!first_item_) text_ += ',';
  if (breaks_lines()) {
    start_line();
  } else if (style_ == Style::indented && !first_item_) {
    text_ += ' ';
  }
}

JsonWriter& JsonWriter::end_value() {
  first_item_ = false;
  if (depth_ == 0) text_ += '\n';
  return *this;
}

void JsonWriter::start_line() {
  text_ += '\n';
  text_.append(depth_ * 2, ' ');
}

}  // namespace h3m
