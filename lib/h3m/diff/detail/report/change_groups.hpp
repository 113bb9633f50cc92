#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "h3m/diff/change.hpp"

/// Some changes of a report: how to divide them, and how to count them in words.
namespace h3m::diff::detail {

using Changes = std::vector<const Change*>;

/// The changes with equal keys, in the order of the keys.
template <class KeyOf>
std::vector<Changes> split_by(const Changes& changes, const KeyOf& key_of) {
  std::map<std::invoke_result_t<KeyOf, const Change&>, Changes> by_key;
  for (const Change* change : changes) by_key[key_of(*change)].push_back(change);
  std::vector<Changes> groups;
  groups.reserve(by_key.size());
  for (auto& entry : by_key) groups.push_back(std::move(entry.second));
  return groups;
}

std::vector<Changes> split_by_kind(const Changes& changes);
std::vector<Changes> split_by_subtopic(const Changes& changes);

/// Into at most `count` groups that each lie close together on one level, if `count` allows. All must have a position.
std::vector<Changes> split_by_area(const Changes& changes, std::size_t count);

/// All places of all the changes.
std::vector<Position> places_of(const Changes& changes);

/// `add`, `remove` or `move` if that happened to a whole subject. `modify` for all else.
Op op_on_subject(const Change& change);

/// "added", "removed", "moved", "changed".
std::string done_in_words(Op op);

/// What the changes are about, each thing counted once: "2 towns, 31 monsters, 214 tiles".
std::string things_in_words(const Changes& changes);

/// "2 towns added, 21 towns changed".
std::string ops_in_words(const Changes& changes);

/// "within (0, 0)-(21, 14) on the surface and within (3, 3)-(9, 9) underground". Empty without places.
std::string extent_in_words(const Changes& changes);

/// "army count" for "army[2].count". With `only_first`, "army".
std::string field_without_numbers(const std::string& field, bool only_first = false);

}  // namespace h3m::diff::detail
