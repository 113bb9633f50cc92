#include "h3m/format/detail/json_value.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "h3m/error.hpp"
#include "h3m/limits.hpp"
#include "h3m/text/detail/text_file.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m {
namespace {

/// Builds the tree from the parser's events, which is what allows limits on its size and keeps repeated keys.
class TreeBuilder {
 public:
  using Type = JsonValue::Type;

  JsonValue root;

  bool null() { return add({}); }
  bool boolean(bool value) { return add({Type::boolean, value ? 1 : 0}); }
  bool number_integer(std::int64_t value) { return add({Type::integer, value}); }
  bool number_float(double, const std::string& written) { return add({Type::other_number, 0, written}); }
  bool string(std::string& value) { return add({Type::string, 0, std::move(value)}); }
  bool start_object(std::size_t) { return open(Type::object); }
  bool start_array(std::size_t) { return open(Type::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }
  static bool binary(nlohmann::json::binary_t&) { return false; }

  bool number_unsigned(std::uint64_t value) {
    return std::in_range<std::int64_t>(value) ? number_integer(static_cast<std::int64_t>(value))
                                              : number_float(0, std::to_string(value));
  }

  bool key(std::string& name) {
    key_ = std::move(name);
    return true;
  }

  static bool parse_error(std::size_t, const std::string&, const nlohmann::json::exception& error) {
    std::string_view message = error.what();
    if (const std::size_t start = message.find("line "); start != std::string_view::npos) message.remove_prefix(start);
    throw Error(Fault::malformed, "not valid JSON: " + shorten(printable(message.substr(0, 400)), 200));
  }

 private:
  bool add(JsonValue value) {
    if (++count_ > limits::json_values) {
      throw Error(Fault::limit,
                  fmt::format("the JSON has more than the limit of {} values", with_separators(limits::json_values)));
    }
    value.key = std::exchange(key_, {});
    (open_.empty() ? root : open_.back()->items.emplace_back()) = std::move(value);
    return true;
  }

  bool open(Type type) {
    if (open_.size() > 2 * limits::record_depth) throw Error(Fault::limit, "the JSON is nested deeper than the limit");
    add({type});
    open_.push_back(open_.empty() ? &root : &open_.back()->items.back());
    return true;
  }

  bool close() {
    open_.back()->items.shrink_to_fit();
    open_.pop_back();
    return true;
  }

  std::vector<JsonValue*> open_;
  std::string key_;
  std::size_t count_ = 0;
};

}  // namespace

const JsonValue* JsonValue::find(std::string_view name) const {
  if (type != Type::object) return nullptr;
  for (const JsonValue& member : items) {
    if (member.key == name) return &member;
  }
  return nullptr;
}

JsonValue parse_json(ByteView file) {
  if (file.size() > limits::json_bytes) {
    throw Error(Fault::limit,
                fmt::format("the JSON is over the limit of {} MiB", limits::json_bytes / limits::mebibyte));
  }
  const std::string text = decode_text_file(file);
  TreeBuilder builder;
  nlohmann::json::sax_parse(text.data(), text.data() + text.size(), &builder);
  return std::move(builder.root);
}

}  // namespace h3m
