#include "h3m/diff/detail/tree/tree_path.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/names/detail/field_words.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

constexpr std::size_t name_columns = 40;

Topic topic_of_setting(const Node& setting) {
  switch (setting.meaning->section) {
    using enum h3m::detail::Section;
    case players: return Topic::players;
    case heroes: return Topic::heroes;
    case events: return Topic::events;
    case rumors: return Topic::rumors;
    case scripts: return Topic::scripts;
    default: return Topic::settings;
  }
}

std::optional<Subtopic> subtopic_of_setting(const Node& setting) {
  if (setting.is(FieldRole::victory) || setting.is(FieldRole::loss)) return Subtopic::conditions;
  if (setting.is(FieldRole::map_size) || setting.is(FieldRole::underground)) return Subtopic::layout;
  return std::nullopt;
}

/// ` "Tax day" (day 7)` for an event, a rumor, a script or a variable.
std::string title_of(const Node& element) {
  const auto name = std::find_if(element.children.begin(), element.children.end(),
                                 [](const Node& field) { return field.use == Use::label; });
  if (name == element.children.end()) return {};
  std::string title = " " + quotation(name->decoded(), name_columns);
  if (const Node* day = element.find(FieldRole::first_day)) title += fmt::format(" (day {})", phrase_of(*day));
  return title;
}

}  // namespace

Change change_at(FieldLocation where, Op op, Kind kind) {
  return {.op = op,
          .kind = kind,
          .topic = where.topic,
          .subject = std::move(where.subject),
          .position = where.position,
          .field = std::move(where.field),
          .label = std::move(where.label),
          .subtopic = where.subtopic};
}

void TreePath::enter(const Node& node, std::size_t index) {
  Field field("", node.use, index);
  if (!node.is_element) field.name = node.name;
  fields_.enter(field, node.shape == Shape::list ? node.vocabulary : std::nullopt);
  nodes_.push_back(&node);
}

std::string TreePath::key_at(std::size_t depth) const { return fields_.key(depth, nodes_[depth]->origin->edition); }

std::string TreePath::subject_at(std::size_t depth) const {
  const Node& node = *nodes_[depth];
  if (node.is(FieldRole::victory)) return "Victory condition";
  if (node.is(FieldRole::loss)) return "Loss condition";
  if (!node.is_element || node.shape == Shape::list) return {};
  switch (node.meaning->role) {
    case FieldRole::scripts: return "Script" + title_of(node);
    case FieldRole::variables: return "Variable" + title_of(node);
    case FieldRole::players: return "Player " + key_at(depth);
    case FieldRole::events: return "Event" + title_of(node);
    case FieldRole::rumors: return "Rumor" + title_of(node);
    case FieldRole::scenarios: return fmt::format("Scenario {}", fields_[depth].field.index + 1);
    case FieldRole::custom_heroes: return "Settings of " + phrase_of(*identity_of(node));
    case FieldRole::hero_table: return "Settings of " + key_at(depth);
    default: return {};
  }
}

std::string TreePath::label_at(std::size_t depth, bool numbered) const {
  const Node& node = *nodes_[depth];
  const std::size_t number = fields_[depth].field.index + 1;
  const bool is_last = depth + 1 == nodes_.size();
  if (!node.is_element) {
    const bool element_follows = !is_last && nodes_[depth + 1]->is_element;
    const bool repeats = depth > 0 && node.is(FieldRole::quest) && nodes_[depth - 2]->children.size() > 1;
    return element_follows || ((node.is(FieldRole::block) || repeats) && !is_last) ? "" : label_of(node);
  }
  const Node& list = *nodes_[depth - 1];
  if (list.vocabulary) return fmt::format("{} ({})", label_of(list), key_at(depth));
  if (list.children.size() == 1 && list.is(FieldRole::quests)) return is_last ? "quest" : "";
  if (list.is(FieldRole::growth)) return fmt::format("level {} creatures", number);
  std::string label = node.is(FieldRole::army) ? "army slot" : element_in_words(node.name);
  if (const std::string title = title_of(node); !title.empty()) return label + title;
  const bool is_thing = is_one_thing(node) || !node.is_branch();
  if (list.is_fixed || (numbered && !is_thing)) label += fmt::format(" {}", number);
  if (is_last) return label;
  const Node* sort = is_thing ? &node.children.front() : node.find(FieldRole::type);
  const bool helps = sort != nullptr && sort->shape == Shape::id && sort->name != nodes_[depth + 1]->name;
  return helps ? fmt::format("{} ({})", label, phrase_of(*sort)) : label;
}

FieldLocation TreePath::location(bool numbered) const {
  FieldLocation where{.subject = std::string(whole_)};
  if (object_ != nullptr) {
    where = {Topic::objects, view_->name(*object_), view_->position(*object_)};
    where.subtopic = subtopic_of(view_->type(*object_), view_->subclass(*object_));
  } else if (!nodes_.empty()) {
    where.topic = topic_of_setting(*nodes_.front());
    where.subtopic = subtopic_of_setting(*nodes_.front());
  }
  std::size_t first_in_subject = 0;
  std::vector<std::string> words;
  for (std::size_t depth = 0; depth < nodes_.size(); ++depth) {
    if (std::string subject = object_ == nullptr ? subject_at(depth) : ""; !subject.empty()) {
      where.subject = std::move(subject);
      first_in_subject = depth + 1;
      words.clear();
      continue;
    }
    // "army slot 1: Pikeman -> Archer" needs no "creature".
    const bool is_obvious = depth > 0 && nodes_[depth]->shape == Shape::id && is_one_thing(*nodes_[depth - 1]) &&
                            nodes_[depth] == &nodes_[depth - 1]->children.front();
    std::string word = is_obvious ? "" : label_at(depth, numbered);
    if (!word.empty() && (words.empty() || words.back() != word)) words.push_back(std::move(word));
  }
  where.field = fields_.to_json_path(first_in_subject);
  where.label = joined(words, " ");
  return where;
}

}  // namespace h3m::diff::detail
