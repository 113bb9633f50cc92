#include "h3m/diff/detail/tree/field_meaning.hpp"

#include <algorithm>

#include "h3m/text/detail/utf8.hpp"

namespace h3m::diff::detail {
namespace {

std::int64_t usual_id(Vocabulary vocabulary) {
  switch (vocabulary) {
    case Vocabulary::ai_behaviour:
    case Vocabulary::building_state:
    case Vocabulary::formation:
    case Vocabulary::pickup_mode:
    case Vocabulary::points_change:
    case Vocabulary::quest_type:
    case Vocabulary::reward_type:
    case Vocabulary::start_option: return 0;
    case Vocabulary::disposition: return static_cast<std::int64_t>(Disposition::aggressive);
    default: return -1;
  }
}

/// How many members a set usually has: all for those that say who or when, else none.
std::size_t usual_size(const Node& set) {
  if (set.vocabulary == Vocabulary::player) return player_count;
  if (set.vocabulary == Vocabulary::difficulty) return every_difficulty().size();
  return set.vocabulary == Vocabulary::pickup_condition ? Artifact{}.pickup_conditions.size() : 0;
}

Kind kind_of_use(const Node& node) {
  switch (node.use) {
    case Use::prose:
    case Use::label: return Kind::text;
    case Use::code: return node.is(FieldRole::file_name) ? Kind::text : Kind::gameplay;
    case Use::cosmetic: return Kind::cosmetic;
    case Use::identifier:
    case Use::storage: return Kind::storage;
    default: return Kind::gameplay;
  }
}

/// It is text only if it holds nothing but text, so that ignoring text never hides anything else. A cut scene
/// plays even if it is empty.
Kind kind_of_wrapper(const Node& wrapper) {
  const bool is_empty = std::all_of(wrapper.children.begin(), wrapper.children.end(), is_usual);
  if (is_empty && wrapper.presence != 0 && !wrapper.is(FieldRole::cut_scene)) return Kind::storage;
  Kind kind = Kind::text;
  for (const Node& child : wrapper.children) {
    if (is_usual(child) || &child == identity_of(wrapper)) continue;
    if (kind_of(child) == Kind::gameplay) return Kind::gameplay;
    if (kind_of(child) == Kind::cosmetic) kind = Kind::cosmetic;
  }
  return kind;
}

Key key_of_kinds(const Node& node, Kinds kinds) {
  const Kind kind = kind_of(node);
  if (node.shape == Shape::absent || node.use == Use::link || kind == Kind::storage) return no_key;
  if (!kinds.contains(kind) && (!node.is_branch() || is_wrapper(node))) return no_key;
  if (node.shape == Shape::text && !is_ascii(node.bytes)) return key_of(node.decoded());
  if (node.shape == Shape::text || node.shape == Shape::set) return key_of(node.bytes);
  if (node.shape == Shape::flag) return key_of(Key{node.number != 0});
  Key key = key_of(static_cast<Key>(node.number), node.position);
  for (const Node& child : node.children) key = key_of(key, key_of_kinds(child, kinds));
  return key;
}

}  // namespace

Kind kind_of(const Node& node) {
  return !node.is_storage() && is_wrapper(node) ? kind_of_wrapper(node) : kind_of_use(node);
}

bool is_usual(const Node& node) {
  if (node.shape == Shape::absent || kind_of_use(node) == Kind::storage) return true;
  if (node.presence != 0) return false;
  switch (node.shape) {
    case Shape::number:
      return node.target == nullptr && !node.is(FieldRole::script_id) && !node.is(FieldRole::variable_id) &&
             node.number == node.meaning->usual;
    case Shape::flag: return (node.number != 0) == (node.meaning->usual != 0);
    case Shape::id: return node.number == usual_id(*node.vocabulary);
    case Shape::set: return meaningful_members(node).size() == usual_size(node);
    case Shape::text: return node.bytes.empty();
    case Shape::list:
      if (!node.is_fixed) return node.children.empty();
      [[fallthrough]];
    case Shape::record: return std::all_of(node.children.begin(), node.children.end(), is_usual);
    default: return false;
  }
}

bool is_wrapper(const Node& node) { return node.shape == Shape::record && !node.is_brief && node.meaning->is_wrapper; }

const Node* identity_of(const Node& element) {
  const bool has_id = element.is_element && element.meaning->first_is_id && element.shape == Shape::record;
  return has_id && !element.children.empty() ? &element.children.front() : nullptr;
}

std::vector<std::int32_t> meaningful_members(const Node& set) {
  // HotA gains ids with each release, so there a member without a name is more likely new than padding.
  const bool may_be_padded = set.vocabulary && !set.origin->edition.since_hota();
  const BitSet bits = set.members();
  std::vector<std::int32_t> members;
  for (std::size_t bit = 0, end = bits.extent(); bit < end; ++bit) {
    const auto id = static_cast<std::int32_t>(bit);
    if (!bits.test(bit) || (may_be_padded && known_name(*set.vocabulary, id, set.origin->edition).empty())) continue;
    members.push_back(id);
  }
  return members;
}

Key meaning_key(const Node& node) { return key_of(key_of_kinds(node, meaningful_kinds)); }

Key gameplay_key(const Node& node) { return key_of(key_of_kinds(node, {Kind::gameplay})); }

}  // namespace h3m::diff::detail
