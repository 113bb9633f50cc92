#include "h3m/format/detail/json_filler.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "h3m/detail/scanning.hpp"
#include "h3m/error.hpp"
#include "h3m/format/detail/field_path.hpp"
#include "h3m/format/detail/json_notation.hpp"
#include "h3m/limits.hpp"
#include "h3m/names/names.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::detail {
namespace {

using JsonType = JsonValue::Type;

constexpr Range byte_range{0, 255};

std::string shown_value(const JsonValue& node) {
  switch (node.type) {
    case JsonType::null: return "null";
    case JsonType::boolean: return node.integer != 0 ? "true" : "false";
    case JsonType::integer: return std::to_string(node.integer);
    case JsonType::other_number: return shorten(node.text, 40);
    case JsonType::string: return json_quoted(shorten(node.text.substr(0, 200), 40));
    case JsonType::array: return "a list of " + std::to_string(node.items.size());
    case JsonType::object: break;
  }
  return "an object";
}

[[noreturn]] void expected(std::string_view what, const JsonValue& found, std::string_view hint = {}) {
  throw Error(Fault::bad_value, fmt::format("expected {}, found {}{}", what, shown_value(found), hint));
}

bool is_within(std::int64_t value, Range range) { return value >= range.lowest && value <= range.highest; }

std::int64_t integer_from(const JsonValue& node, Range range) {
  if (node.type != JsonType::integer || !is_within(node.integer, range)) {
    expected(fmt::format("a whole number from {} to {}", range.lowest, range.highest), node);
  }
  return node.integer;
}

Encoding encoding_from(const JsonValue& node) {
  const std::optional<Encoding> encoding = node.type == JsonType::string ? parse_encoding(node.text) : std::nullopt;
  if (!encoding) expected("an encoding such as \"windows-1251\" or \"gbk\"", node);
  return *encoding;
}

Text text_from(const JsonValue& node, Encoding encoding) {
  if (node.type == JsonType::string) return encode(node.text, encoding);
  if (node.type != JsonType::array) expected("text", node);
  Text text;
  for (const JsonValue& part : node.items) {
    text += part.type == JsonType::string ? encode(part.text, encoding)
                                          : Text(1, static_cast<char>(integer_from(part, byte_range)));
  }
  return text;
}

Bytes bytes_from(const JsonValue& node) {
  std::optional<Bytes> bytes = node.type == JsonType::string ? from_hex(node.text) : std::nullopt;
  if (!bytes) expected("bytes in hexadecimal", node);
  return std::move(*bytes);
}

}  // namespace

JsonFiller::JsonFiller(const JsonValue& root) { open(root, JsonType::object); }

std::string JsonFiller::path() const {
  FieldPath path;
  for (auto level = levels_.begin(); level != levels_.end(); ++level) {
    Field field("", Use::play, level->index.value_or(0));
    if (!level->index) field.name = level->name;
    if (level->index || !field.name.empty())
      path.enter(field, level + 1 != levels_.end() ? level[1].keys : std::nullopt);
  }
  return path.to_json_path(0, edition_);
}

std::string JsonFiller::word(const Field& at) {
  const JsonValue& node = take(at);
  if (node.type != JsonType::string) expected("text", node);
  return node.text;
}

void JsonFiller::read_encoding() { encoding_ = encoding_from(take("encoding")); }

void JsonFiller::number(const Field& at, std::int64_t& value, Range range) { value = integer_from(take(at), range); }

void JsonFiller::flag(const Field& at, Flag& flag) {
  const JsonValue& node = take(at);
  const bool junk = node.type == JsonType::integer && is_within(node.integer, byte_range);
  if (node.type != JsonType::boolean && !junk) expected("true or false", node);
  flag.byte = static_cast<std::uint8_t>(node.integer);
}

void JsonFiller::id(const Field& at, Vocabulary vocabulary, std::int32_t& id, Range range) {
  id = id_from(take(at), vocabulary, range);
}

void JsonFiller::set(const Field& at, std::optional<Vocabulary> vocabulary, BitSet& set, std::size_t capacity) {
  open(take(at), JsonType::array);
  set = {};
  const Range range{0, static_cast<std::int64_t>(std::min<std::size_t>(capacity, INT32_MAX)) - 1};
  for (std::size_t index = 0; index < levels_.back().node->items.size(); ++index)
    set.set(id_from(take({"", at.use, index}), vocabulary, range));
  memory_.charge(set.bytes().size());
  leave_list();
}

void JsonFiller::text(const Field& at, Text& text) {
  const JsonValue& node = take(at);
  if (node.find("text") == nullptr) {
    text = text_from(node, encoding_);
    return;
  }
  open(node, JsonType::object);
  const Encoding own = encoding_from(take("encoding"));
  text = text_from(take("text"), own);
  leave_record();
}

void JsonFiller::position(const Field& at, Position& position) {
  enter_record(at, true);
  const auto coordinate = [&](const char* name) { return static_cast<int>(integer_from(take(name), byte_range)); };
  position = {coordinate("x"), coordinate("y"), coordinate("z")};
  leave_record();
}

void JsonFiller::bytes(const Field& at, std::span<std::uint8_t> run) {
  const JsonValue* node = at.use == Use::storage ? look_up(at) : &take(at);
  const Bytes given = node != nullptr ? bytes_from(*node) : Bytes(run.size());
  if (given.size() != run.size()) expected(counted(std::ssize(run), "byte") + " in hexadecimal", *node);
  std::copy(given.begin(), given.end(), run.begin());
}

void JsonFiller::blob(const Field& at, Bytes& run) {
  const JsonValue& node = take(at);
  if (node.type != JsonType::object) {
    run = bytes_from(node);
    return;
  }
  open(node, JsonType::object);
  const auto zeros = static_cast<std::size_t>(integer_from(take("zeros"), {0, limits::file_bytes}));
  memory_.charge(zeros);
  run.assign(zeros, 0);
  leave_record();
}

void JsonFiller::tiles(const Field& at, std::vector<Tile>& tiles, std::size_t size, std::size_t levels) {
  const auto exactly = [](std::size_t count) {
    return ListShape{{static_cast<std::int64_t>(count), static_cast<std::int64_t>(count)}};
  };
  enter_list(at, levels, exactly(levels));
  for (std::size_t level = 0; level < levels; ++level) {
    enter_list({"", at.use, level}, size, exactly(size));
    for (std::size_t y = 0; y < size; ++y)
      tiles_from_text(word({"", at.use, y}), std::span(tiles).subspan((level * size + y) * size, size));
    leave_list();
  }
  leave_list();
}

void JsonFiller::presence(const Field& at, Flag& present) {
  const JsonValue* node = look_up(at);
  present = node != nullptr && node->type != JsonType::null;
  if (!present) return;
  if (node->find("present") != nullptr) {
    open(*node, JsonType::object);
    present.byte = static_cast<std::uint8_t>(integer_from(take("present"), {1, 255}));
    node = &take("value");
    leave_record();
  }
  unwrapped_ = node;
}

bool JsonFiller::enter_record(const Field& at, bool) {
  open(take(at), JsonType::object);
  return true;
}

void JsonFiller::leave_record() {
  Level& level = levels_.back();
  for (std::size_t index = 0; index < level.taken.size(); ++index) {
    const JsonValue& member = level.node->items[index];
    if (level.taken[index] || member.key == "comment") continue;
    level.name = member.key;
    const bool repeated = level.node->find(member.key) != &member;
    throw Error(Fault::bad_value,
                repeated ? "this key is given twice" : "there is no such field here, in this format and for this type");
  }
  levels_.pop_back();
}

bool JsonFiller::enter_list(const Field& at, std::size_t& length, const ListShape& shape) {
  const JsonValue& node = take(at);
  if (shape.keys) {
    open(node, JsonType::object);
    index_by_id(*shape.keys, length);
    return true;
  }
  const Range range{shape.length.lowest, std::min<std::int64_t>(shape.length.highest, limits::list_length)};
  if (node.type != JsonType::array || !is_within(std::ssize(node.items), range)) {
    expected(range.lowest >= range.highest ? fmt::format("a list of {}", range.lowest)
                                           : fmt::format("a list of {} to {}", range.lowest, range.highest),
             node);
  }
  open(node, JsonType::array);
  length = node.items.size();
  return true;
}

const JsonValue* JsonFiller::look_up(const Field& at) {
  if (unwrapped_ != nullptr) return std::exchange(unwrapped_, nullptr);
  Level& level = levels_.back();
  if (at.name.empty()) {
    level.index = at.index;
    return level.keys ? level.by_id[at.index] : &level.node->items[at.index];
  }
  level.name = at.name;
  const JsonValue* member = level.node->find(at.name);
  if (member != nullptr) level.taken[member - level.node->items.data()] = true;
  return member;
}

const JsonValue& JsonFiller::take(const Field& at) {
  if (const JsonValue* node = look_up(at)) return *node;
  const Level& level = levels_.back();
  std::vector<std::string_view> others;
  for (std::size_t index = 0; !level.keys && index < level.taken.size(); ++index) {
    if (!level.taken[index]) others.emplace_back(level.node->items[index].key);
  }
  const std::optional<std::string> similar = closest_match(at.name, others);
  throw Error(Fault::bad_value,
              similar ? fmt::format("it is missing; is {} a misspelling?", json_quoted(*similar)) : "it is missing");
}

void JsonFiller::open(const JsonValue& node, JsonType type) {
  if (node.type != type) expected(type == JsonType::object ? "an object" : "a list", node);
  levels_.push_back({&node, std::vector<bool>(type == JsonType::object ? node.items.size() : 0)});
}

void JsonFiller::index_by_id(Vocabulary keys, std::size_t length) {
  memory_.charge(length * sizeof(HeroSettings));  // The largest element of such a list.
  Level& level = levels_.back();
  level.keys = keys;
  level.by_id.resize(length);
  for (const JsonValue& member : level.node->items) {
    level.name = member.key;
    const std::optional<std::int64_t> number = parse_number<std::int64_t>(member.key);
    const JsonValue key{number ? JsonType::integer : JsonType::string, number.value_or(0), member.key};
    const std::int32_t id = id_from(key, keys, {0, static_cast<std::int64_t>(length) - 1});
    if (std::exchange(level.by_id[id], &member) != nullptr) throw Error(Fault::bad_value, "this key is given twice");
  }
  level.name = {};
}

std::int32_t JsonFiller::id_from(const JsonValue& node, std::optional<Vocabulary> vocabulary, Range range) const {
  if (!vocabulary || node.type == JsonType::integer) return static_cast<std::int32_t>(integer_from(node, range));
  const std::optional<std::int32_t> id =
      node.type == JsonType::string ? find_id(*vocabulary, node.text, edition_) : std::nullopt;
  if (id && is_within(*id, range)) return *id;
  const std::string_view noun = noun_for(*vocabulary);
  if (id) expected(fmt::format("a {} that fits this field (ids {} to {})", noun, range.lowest, range.highest), node);
  const std::vector<std::string_view> names = all_names(*vocabulary, edition_);
  std::string hint = did_you_mean(node.text, names);
  if (hint.empty() && names.size() <= 14)
    hint = "; the names are " + listed(std::vector<std::string>(names.begin(), names.end()));
  expected(fmt::format("the name or number of the {}", noun), node, hint);
}

}  // namespace h3m::detail
