#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "h3m/diff/detail/tree/field_tree.hpp"

/// How two versions of one field differ.
namespace h3m::diff::detail {

/// Equal in every byte, but for the numbering of identifiers.
bool identical(const Node& one, const Node& other);

/// For two single values of one shape. Texts count by their words, and links by their targets.
bool same_meaning(const Node& one, const Node& other);

using Members = std::vector<std::int32_t>;

/// The members that `set` has and `other` lacks. An id that one of two editions does not have is none of the author's
/// doing.
Members members_only_in(const Node& set, const Node& other);

/// Whether a field is there and means something.
inline bool is_live(const Node* field) { return field != nullptr && !field->is_storage(); }

/// Whether this is an edit that can bring other fields in or take them out, as one to the type of a quest does.
bool decides_others(const Node& one, const Node* other);

struct Dependants {
  std::string_view cause;  ///< Empty if the record has no edit that decides others.
  std::vector<const Node*> fields;
};

/// The fields of a record that are not live in the other, by their cause: the last deciding edit before them, else the
/// first after. There is always one group at least.
std::vector<Dependants> dependants_in(const Node& record, const Node& other);

}  // namespace h3m::diff::detail
