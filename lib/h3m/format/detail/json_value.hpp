#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/bytes.hpp"

namespace h3m {

/// A parsed JSON document, or a part of one.
struct JsonValue {
  enum class Type : std::uint8_t { null, boolean, integer, other_number, string, array, object };

  Type type = Type::null;
  std::int64_t integer = 0;      ///< Also a boolean, as 0 or 1.
  std::string text;              ///< A string, or an `other_number` as written.
  std::string key;               ///< If this is a member of an object.
  std::vector<JsonValue> items;  ///< Elements or members, in the order written.

  /// The first member with that key; null if there is none, or this is no object.
  [[nodiscard]] const JsonValue* find(std::string_view name) const;
};

/// Parses a file as any editor saves it: UTF-8 or UTF-16, with or without a byte-order mark. An Error gives the line
/// and column, but not the file's name.
JsonValue parse_json(ByteView file);

}  // namespace h3m
