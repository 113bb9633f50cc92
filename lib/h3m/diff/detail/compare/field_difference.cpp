#include "h3m/diff/detail/compare/field_difference.hpp"

#include <algorithm>
#include <iterator>

#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::diff::detail {
namespace {

/// The detection of encodings may go wrong for one side, but hardly so that other bytes give the very same words.
bool can_be_read_as(std::string_view bytes, const std::string& words) {
  const std::span<const Encoding> encodings = all_encodings();
  return std::any_of(encodings.begin(), encodings.end(),
                     [&](Encoding encoding) { return decode_exactly(bytes, encoding) == words; });
}

bool same_words(const Node& one, const Node& other) {
  if (one.bytes == other.bytes) return true;
  if (is_ascii(one.bytes) || is_ascii(other.bytes)) return false;
  const std::size_t plain_start = ascii_prefix_size(one.bytes);
  if (one.bytes.compare(0, plain_start, other.bytes, 0, ascii_prefix_size(other.bytes)) != 0) return false;
  const TextDecoder& one_text = one.origin->text;
  const TextDecoder& other_text = other.origin->text;
  const auto one_words = decode_exactly(one.bytes, one_text.encoding_of(one.bytes));
  const auto other_words = decode_exactly(other.bytes, other_text.encoding_of(other.bytes));
  if (one_words && one_words == other_words) return true;
  return (one_words && !other_text.chosen() && can_be_read_as(other.bytes, *one_words)) ||
         (other_words && !one_text.chosen() && can_be_read_as(one.bytes, *other_words));
}

bool same_target(const Node& one, const Node& other) {
  const bool same_value = one.number == other.number && one.position == other.position;
  if (one.target != nullptr && other.target != nullptr && one.entity() == other.entity()) return true;
  if (one.shape == Shape::position) return same_value;
  if (one.target != nullptr && other.target != nullptr) return false;
  if (one.target == nullptr && other.target == nullptr)
    return !one.is(FieldRole::town_link) || (one.number == 0) == (other.number == 0);
  // A link that was left alone while its target came or went is no second change.
  const Node& resolved = one.target != nullptr ? one : other;
  const std::vector<std::size_t>& entities = (one.target != nullptr ? other : one).origin->entities;
  return same_value && std::find(entities.begin(), entities.end(), resolved.entity()) == entities.end();
}

}  // namespace

bool identical(const Node& one, const Node& other) {
  if (one.shape != other.shape || one.use != other.use || one.presence != other.presence) return false;
  if (one.use == Use::identifier) return true;
  if (one.target != nullptr || other.target != nullptr) {
    return one.target != nullptr && other.target != nullptr && one.entity() == other.entity() &&
           one.position == other.position;
  }
  return one.number == other.number && one.position == other.position && one.bytes == other.bytes &&
         std::equal(
             one.children.begin(), one.children.end(), other.children.begin(), other.children.end(),
             [](const Node& left, const Node& right) { return left.name == right.name && identical(left, right); });
}

Members members_only_in(const Node& set, const Node& other) {
  const Members mine = meaningful_members(set);
  const Members others = meaningful_members(other);
  Members only;
  std::set_difference(mine.begin(), mine.end(), others.begin(), others.end(), std::back_inserter(only));
  if (!set.vocabulary || set.origin->edition == other.origin->edition) return only;
  for (const Edition edition : {set.origin->edition, other.origin->edition}) {
    if (const auto count = id_count(*set.vocabulary, edition)) {
      std::erase_if(only, [&](std::int32_t id) { return id >= *count; });
    }
  }
  return only;
}

bool same_meaning(const Node& one, const Node& other) {
  if (one.use == Use::link || one.shape == Shape::position) return same_target(one, other);
  switch (one.shape) {
    case Shape::flag: return (one.number != 0) == (other.number != 0);
    case Shape::text: return same_words(one, other);
    case Shape::set: return members_only_in(one, other).empty() && members_only_in(other, one).empty();
    default: return one.number == other.number && one.bytes == other.bytes && one.vocabulary == other.vocabulary;
  }
}

bool decides_others(const Node& one, const Node* other) {
  const bool is_choice = one.shape == Shape::flag || one.shape == Shape::id || one.shape == Shape::number;
  return is_choice && is_live(&one) && is_live(other) && one.use != Use::identifier && one.shape == other->shape &&
         !same_meaning(one, *other);
}

std::vector<Dependants> dependants_in(const Node& record, const Node& other) {
  std::vector<Dependants> groups(1);
  for (std::size_t index = 0; index < record.children.size(); ++index) {
    const Node& field = record.children[index];
    const Node* counterpart = other.find(field.name, index);
    if (is_live(&field) && !is_live(counterpart)) groups.back().fields.push_back(&field);
    if (!decides_others(field, counterpart)) continue;
    if (!groups.back().cause.empty()) groups.emplace_back();
    groups.back().cause = field.name;
  }
  return groups;
}

}  // namespace h3m::diff::detail
