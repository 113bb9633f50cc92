#include "h3m/diff/detail/tree/field_wording.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/names/detail/field_words.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

constexpr std::size_t phrase_text_columns = 72;

std::string target_words(const Node& node) {
  const MapView& view = *node.origin->view;
  return view.name(*node.target) + " " + to_string(view.position(*node.target));
}

std::string number_phrase(const Node& node) {
  if (node.target != nullptr) return target_words(node);
  if (node.use == Use::link) return node.number == 0 ? "none" : "a missing object";
  return std::to_string(node.number + (node.meaning->shown_from_one ? 1 : 0));
}

std::string bytes_phrase(std::string_view run) {
  constexpr std::size_t most_shown = 32;
  if (run.find_first_not_of('\0') == std::string_view::npos) return fmt::format("{} zero bytes", run.size());
  std::string digits;
  for (const std::uint8_t byte : as_bytes(run.substr(0, most_shown))) digits += fmt::format("{:02X}", byte);
  return run.size() > most_shown ? fmt::format("{}... ({} bytes)", digits, run.size()) : digits;
}

std::string set_phrase(const Node& set) {
  const std::vector<std::int32_t> members = meaningful_members(set);
  if (members.empty()) return "none";
  if (set.vocabulary != Vocabulary::player || members.size() + 2 < player_count)
    return joined(member_names(set, members));
  std::vector<std::int32_t> others;
  for (const Player player : all_players) {
    if (!set.members().test(static_cast<std::size_t>(player))) others.push_back(static_cast<std::int32_t>(player));
  }
  return others.empty() ? "all" : "all but " + joined(member_names(set, others), " and ");
}

std::string one_thing_phrase(const Node& record) {
  if (const Node* creature = record.find(Vocabulary::creature)) {
    return is_usual(*creature) ? "none" : phrase_of(*record.find(FieldRole::count)) + " " + phrase_of(*creature);
  }
  if (const Node* skill = record.find(Vocabulary::skill))
    return phrase_of(*record.find(Vocabulary::mastery)) + " " + phrase_of(*skill);
  if (const Node* spell = record.find(Vocabulary::spell)) {
    return fmt::format("{} ({})", phrase_of(record.children.front()), phrase_of(*spell));
  }
  return phrase_of(record.children.front());
}

/// A block of a script is just its actions.
bool is_block(const Node& node) {
  return node.shape == Shape::record && !node.children.empty() && node.children.back().is(FieldRole::actions);
}

bool is_script_value(const Node& node) { return is_one_thing(node) && node.children.front().is(FieldRole::expression); }

std::string enclosed_phrase(const Node& node) {
  if (is_block(node)) return enclosed_phrase(node.children.back());
  std::string phrase = phrase_of(node);
  if (node.shape == Shape::list && node.children.size() == 1 && phrase.starts_with('(')) return phrase;
  const bool has_parts = node.shape == Shape::set || (node.is_branch() && !is_one_thing(node));
  return has_parts && (node.shape == Shape::record || phrase.find(", ") != std::string::npos) ? "(" + phrase + ")"
                                                                                              : phrase;
}

std::string list_phrase(const Node& list) {
  if (list.is_fixed && list.children.size() == 1) return phrase_of(list.children.front());
  std::vector<std::string> parts;
  for (std::size_t index = 0; index < list.children.size(); ++index) {
    const Node& element = list.children[index];
    const bool has_gaps = list.is_fixed && ((is_one_thing(element) && !is_script_value(element)) ||
                                            (list.vocabulary && !list.is(FieldRole::teams)));
    if (has_gaps && is_usual(element)) continue;
    const bool needs_key = list.vocabulary && list.vocabulary != Vocabulary::slot;
    parts.push_back(
        (needs_key ? name_of(*list.vocabulary, static_cast<std::int32_t>(index), list.origin->edition) + " " : "") +
        enclosed_phrase(element));
  }
  return parts.empty() ? "none" : joined(parts);
}

/// The numbers for which zero is as much a choice as any other.
bool is_always_shown(const Node& field) {
  return field.shape == Shape::number && !field.is_storage() &&
         (field.is(FieldRole::first_day) || field.is(FieldRole::constant));
}

std::string record_phrase(const Node& record) {
  if (is_one_thing(record)) return one_thing_phrase(record);
  std::string phrase = phrase_of_fields(record);
  if (!phrase.empty()) return phrase;
  return record.find(FieldRole::type) != nullptr ? phrase_of(*record.find(FieldRole::type)) : "nothing set";
}

}  // namespace

std::string label_of(const Node& field) {
  return field.meaning->label.empty() ? field_in_words(field.name) : std::string(field.meaning->label);
}

bool is_one_thing(const Node& record) {
  if (!record.is_brief || record.children.empty() || record.children.size() > 2) return false;
  const Node& first = record.children.front();
  if (first.is(FieldRole::count)) return record.find(Vocabulary::creature) != nullptr;
  return first.is(FieldRole::expression) || first.vocabulary == Vocabulary::creature ||
         first.vocabulary == Vocabulary::skill || first.vocabulary == Vocabulary::artifact;
}

std::string phrase_of(const Node& node) {
  if (!node.alias.empty()) return node.origin->text(node.alias);
  for (const Meaning::Word& word : node.meaning->words) {
    if (!word.text.empty() && word.value == node.number) return std::string(word.text);
  }
  switch (node.shape) {
    case Shape::absent: return "not set";
    case Shape::number: return number_phrase(node);
    case Shape::flag: return node.is_storage() ? std::to_string(node.number) : node.number != 0 ? "yes" : "no";
    case Shape::id: return name_of(*node.vocabulary, static_cast<std::int32_t>(node.number), node.origin->edition);
    case Shape::set: return set_phrase(node);
    case Shape::text: return quotation(node.decoded(), phrase_text_columns);
    case Shape::position:
      if (node.target != nullptr) return target_words(node);
      return node.position == any_town ? "any town" : to_string(node.position);
    case Shape::bytes: return bytes_phrase(node.bytes);
    case Shape::list: return list_phrase(node);
    case Shape::record: break;
  }
  // The value in a script is an expression, or else the constant after it.
  if (is_script_value(node)) return enclosed_phrase(node.children.back());
  return record_phrase(node);
}

std::string phrase_of(const std::vector<const Node*>& fields) {
  std::vector<std::string> parts;
  for (const Node* field : fields) {
    if (is_usual(*field) && !is_always_shown(*field)) continue;
    // "level 20" says all that "level, level 20" does.
    if (!parts.empty() && parts.back() == label_of(*field)) parts.pop_back();
    if (field->is(FieldRole::type) || (field->is(FieldRole::script_id) && !field->alias.empty())) {
      parts.push_back(phrase_of(*field));
    } else if (field->is(FieldRole::block)) {
      parts.push_back(phrase_of(field->children.back()));
    } else if (field->shape == Shape::flag && field->number != 0) {
      parts.push_back(label_of(*field));
    } else {
      parts.push_back(label_of(*field) + " " + enclosed_phrase(*field));
    }
  }
  return joined(parts);
}

std::string phrase_of_fields(const Node& record) {
  std::vector<const Node*> fields;
  fields.reserve(record.children.size());
  for (const Node& child : record.children) fields.push_back(&child);
  return phrase_of(fields);
}

Value value_of(const Node& node) {
  if (node.shape == Shape::text) return value_of(node.decoded());
  Value value = value_of(phrase_of(node));
  if (node.shape == Shape::absent) value.data = {};
  if (node.shape == Shape::flag && !node.is_storage()) value.data = node.number != 0;
  if (node.shape == Shape::number && node.use != Use::link) value.data = node.number;
  if (node.shape == Shape::set) value.data = member_names(node, meaningful_members(node));
  if (node.shape == Shape::position) value.data = node.position;
  return value;
}

Value value_of(std::string words) { return {words, std::move(words)}; }

Value value_of(Position position) { return {position, to_string(position)}; }

std::vector<std::string> member_names(const Node& set, const std::vector<std::int32_t>& members) {
  std::vector<std::string> names;
  names.reserve(members.size());
  for (const std::int32_t member : members) {
    if (set.vocabulary == Vocabulary::building) {
      names.push_back(building_name(Building{member}, set.faction, set.origin->edition));
      continue;
    }
    names.push_back(set.vocabulary ? name_of(*set.vocabulary, member, set.origin->edition)
                                   : fmt::format("number {}", member + 1));
  }
  return names;
}

std::string footprint_in_words(const ObjectTemplate& kind) {
  constexpr int width = 8;
  std::vector<std::string> rows(Mask{}.size(), std::string(width, '.'));
  Position corner{width - 1, static_cast<int>(rows.size()) - 1, 0};
  const Position anchor = corner;
  for (const auto& [mask, letter] : {std::pair(kind.blocked(), '#'), std::pair(kind.entrances, 'E')}) {
    for_each_tile(mask, anchor, [&, mark = letter](Position at) {
      rows[at.y][at.x] = mark;
      corner = {std::min(corner.x, at.x), std::min(corner.y, at.y), 0};
    });
  }
  rows.erase(rows.begin(), rows.begin() + corner.y);
  for (std::string& row : rows) row.erase(0, corner.x);
  return joined(rows, "/");
}

std::string quotation(std::string_view text, std::size_t columns) {
  std::string line;
  for (const char byte : text) {
    const bool is_space = byte == ' ' || byte == '\n' || byte == '\r' || byte == '\t';
    if (!is_space || !line.ends_with(' ')) line += is_space ? ' ' : byte;
    if (line.size() > 8 * columns) break;
  }
  return '"' + shorten(line, columns) + '"';
}

}  // namespace h3m::diff::detail
