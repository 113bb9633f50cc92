#pragma once

#include <string>
#include <vector>

#include "h3m/diff/change.hpp"
#include "h3m/diff/detail/tree/field_tree.hpp"

/// Fields and their values in the words of the map editor.
namespace h3m::diff::detail {

/// "never flees" for `never_flees`.
std::string label_of(const Node& field);

/// A value on one line: "random", "12 Pikeman", "owner Red, army (12 Pikeman)". What is usual is left out of a record,
/// and long text is cut.
std::string phrase_of(const Node& node);

/// The same for some fields of a record.
std::string phrase_of(const std::vector<const Node*>& fields);

/// The same for all fields of a record; empty if each is as usual.
std::string phrase_of_fields(const Node& record);

/// A record that reads as one thing: "12 Pikeman", "Expert Wisdom".
bool is_one_thing(const Node& record);

Value value_of(const Node& node);
Value value_of(std::string words);
Value value_of(Position position);

std::vector<std::string> member_names(const Node& set, const std::vector<std::int32_t>& members);

/// The rows from the top down, such as "###/#E#": `#` is blocked and `E` an entrance.
std::string footprint_in_words(const ObjectTemplate& kind);

/// On one line, in quotes, cut to about that many columns.
std::string quotation(std::string_view text, std::size_t columns);

}  // namespace h3m::diff::detail
