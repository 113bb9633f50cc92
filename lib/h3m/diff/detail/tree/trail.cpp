#include "h3m/diff/detail/tree/trail.hpp"

#include <fmt/format.h>

#include "h3m/diff/detail/tree/field_meaning.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/names/detail/field_words.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

constexpr std::size_t name_columns = 40;

Topic topic_of_setting(std::string_view field) {
  if (field == "players" || field.starts_with("team") || field == "hiring_banned") return Topic::players;
  if (field.starts_with("hero_") || field.ends_with("_heroes")) return Topic::heroes;
  if (field == "events") return Topic::events;
  if (field == "rumors") return Topic::rumors;
  return field == "scripts" || field == "campaign_variables" ? Topic::scripts : Topic::settings;
}

/// ` "Tax day" (day 7)` for an event, a rumor, a script or a variable.
std::string title_of(const Node& element) {
  const Node* name = element.find("name");
  if (name == nullptr || name->use != Use::label) return {};
  std::string title = " " + quotation(name->decoded(), name_columns);
  if (const Node* day = element.find("first_day")) title += fmt::format(" (day {})", phrase_of(*day));
  return title;
}

}  // namespace

Change change_at(Whereabouts where, Op op, Kind kind) {
  return {.op = op,
          .kind = kind,
          .topic = where.topic,
          .subject = std::move(where.subject),
          .position = where.position,
          .field = std::move(where.field),
          .label = std::move(where.label)};
}

/// The name of the id that an element's index stands for; empty if it is just an index.
std::string Trail::key_at(std::size_t depth) const {
  const auto [node, index] = path_[depth];
  if (!node->is_element || !path_[depth - 1].node->vocabulary) return {};
  return name_of(*path_[depth - 1].node->vocabulary, static_cast<std::int32_t>(index), node->origin->edition);
}

std::string Trail::subject_at(std::size_t depth) const {
  const Node& node = *path_[depth].node;
  if (depth == 0 && node.name == "victory") return "Victory condition";
  if (depth == 0 && node.name == "loss") return "Loss condition";
  if (!node.is_element || node.shape == Shape::list) return {};
  if (node.name == "scripts") return "Script" + title_of(node);
  if (node.name == "variables") return "Variable" + title_of(node);
  if (depth != 1) return {};
  if (node.name == "players") return "Player " + key_at(depth);
  if (node.name == "events") return "Event" + title_of(node);
  if (node.name == "rumors") return "Rumor" + title_of(node);
  if (node.name == "scenarios") return fmt::format("Scenario {}", path_[depth].index + 1);
  if (node.name == "custom_heroes") return "Settings of " + phrase_of(*identity_of(node));
  return node.name == "hero_settings" || node.name == "hero_levels" ? "Settings of " + key_at(depth) : "";
}

std::string Trail::label_at(std::size_t depth, bool numbered) const {
  const auto [node, index] = path_[depth];
  const bool is_last = depth + 1 == path_.size();
  if (!node->is_element) {
    const bool element_follows = !is_last && path_[depth + 1].node->is_element;
    const bool repeats = depth > 0 && path_[depth - 1].node->name.ends_with("quests") && node->name == "quest" &&
                         path_[depth - 2].node->children.size() > 1;
    return element_follows || ((node->name == "block" || repeats) && !is_last) ? "" : label_of(node->name);
  }
  const Node& list = *path_[depth - 1].node;
  if (list.vocabulary) return fmt::format("{} ({})", label_of(list.name), key_at(depth));
  if (list.children.size() == 1 && list.name == "quests") return is_last ? "quest" : "";
  if (list.is_fixed && list.name == "creatures") return fmt::format("level {} creatures", index + 1);
  std::string label = node->name == "army" ? "army slot" : element_in_words(node->name);
  if (const std::string title = title_of(*node); !title.empty()) return label + title;
  const bool is_thing = is_one_thing(*node) || !node->is_branch();
  if (list.is_fixed || (numbered && !is_thing)) label += fmt::format(" {}", index + 1);
  if (is_last) return label;
  const Node* sort = is_thing ? &node->children.front() : node->find("type");
  const bool helps = sort != nullptr && sort->shape == Shape::id && sort->name != path_[depth + 1].node->name;
  return helps ? fmt::format("{} ({})", label, phrase_of(*sort)) : label;
}

Whereabouts Trail::whereabouts(bool numbered) const {
  Whereabouts where{.subject = std::string(whole_)};
  if (object_ != nullptr) {
    where = {Topic::objects, view_->name(*object_), view_->position(*object_)};
  } else if (!path_.empty()) {
    where.topic = topic_of_setting(path_.front().node->name);
  }
  std::vector<std::string> words;
  for (std::size_t depth = 0; depth < path_.size(); ++depth) {
    if (std::string subject = object_ == nullptr ? subject_at(depth) : ""; !subject.empty()) {
      where.subject = std::move(subject);
      where.field.clear();
      words.clear();
      continue;
    }
    const auto [node, index] = path_[depth];
    if (!node->is_element) where.field += (where.field.empty() ? "" : ".") + std::string(node->name);
    if (node->is_element) where.field += fmt::format("[{}]", index);
    // "army slot 1: Pikeman -> Archer" needs no "creature".
    const bool goes_without_saying = depth > 0 && node->shape == Shape::id && is_one_thing(*path_[depth - 1].node) &&
                                     node == &path_[depth - 1].node->children.front();
    std::string word = goes_without_saying ? "" : label_at(depth, numbered);
    if (!word.empty()) words.push_back(std::move(word));
  }
  where.label = joined(words, " ");
  return where;
}

}  // namespace h3m::diff::detail
