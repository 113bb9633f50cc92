#include "h3m/merge/detail/field_values.hpp"

#include <algorithm>

#include "h3m/diff/detail/tree/field_meaning.hpp"

namespace h3m::diff::detail {

FieldValues::FieldValues(const Node& tree) {
  collect(tree, no_key);
  std::sort(values_.begin(), values_.end());
}

void FieldValues::collect(const Node& node, Key path) {
  if (is_usual(node)) return;
  if (node.target != nullptr) {
    values_.emplace_back(path, key_of(Key{node.entity()}));
  } else if (!node.is_branch() || node.is_brief || node.children.empty()) {
    values_.emplace_back(path, meaning_key(node));
  } else {
    for (std::size_t index = 0; index < node.children.size(); ++index) {
      const Node& child = node.children[index];
      collect(child, child.is_element ? key_of(path, Key{index}) : key_of(path, child.name));
    }
  }
}

std::size_t FieldValues::distance_to(const FieldValues& other) const {
  std::size_t distance = values_.size() + other.values_.size();
  auto theirs = other.values_.begin();
  for (const auto& [path, value] : values_) {
    while (theirs != other.values_.end() && theirs->first < path) ++theirs;
    if (theirs != other.values_.end() && theirs->first == path) distance -= theirs->second == value ? 2 : 1;
  }
  return distance;
}

}  // namespace h3m::diff::detail
