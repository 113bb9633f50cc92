#include "h3m/diff/detail/report/change_groups.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <string_view>
#include <tuple>

#include "h3m/analysis/map_view.hpp"
#include "h3m/diff/detail/compare/regions.hpp"
#include "h3m/names/detail/field_words.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::diff::detail {
namespace {

struct Noun {
  std::string_view singular;
  std::string_view plural;
  auto operator<=>(const Noun&) const = default;
};

constexpr Noun setting_noun{"setting"};

Noun noun_of(const Change& change) {
  const bool is_object = change.position.has_value();
  if (change.topic == Topic::file)
    return {change.op == Op::modify ? "part of the file" : "map", change.op == Op::modify ? "parts of the file" : ""};
  if (change.subject == "Map" || change.subject == "Campaign") return setting_noun;
  switch (subtopic_of(change)) {
    using enum Subtopic;
    case conditions: return {change.subject.starts_with("Loss") ? "loss condition" : "victory condition"};
    case players: return {"player"};
    case towns: return {"town"};
    case heroes: return is_object ? Noun{"hero", "heroes"} : Noun{"hero's settings", "heroes' settings"};
    case quests: return {"quest object"};
    case events: return {is_object ? "event on the map" : "timed event", is_object ? "events on the map" : ""};
    case scripts: return {change.subject.starts_with("Variable") ? "variable" : "script"};
    case rumors: return {"rumor"};
    case artifacts: return {"artifact"};
    case monsters: return {"monster"};
    case mines: return {"mine"};
    case dwellings: return {"dwelling"};
    case signs: return {"sign"};
    case other: return {is_object ? "other object" : "other detail"};
    case loot: return {"piece of loot", "pieces of loot"};
    case scenery:
      return is_object ? Noun{"piece of scenery", "pieces of scenery"} : Noun{"kind of scenery", "kinds of scenery"};
    case terrain: return {"tile"};
    default: return setting_noun;
  }
}

/// Cuts across the longer side, in the middle. Empty if all are in one place.
std::vector<Changes> halves_of(const Changes& changes) {
  std::vector<Position> places;
  places.reserve(changes.size());
  for (const Change* change : changes) places.push_back(*change->position);
  const Area area = area_around(places);
  const bool is_wide = area.last.x - area.first.x >= area.last.y - area.first.y;
  std::vector<Changes> halves = split_by(changes, [&](const Change& change) {
    return is_wide ? 2 * change.position->x > area.first.x + area.last.x
                   : 2 * change.position->y > area.first.y + area.last.y;
  });
  return halves.size() == 2 ? halves : std::vector<Changes>();
}

}  // namespace

std::vector<Changes> split_by_kind(const Changes& changes) {
  return split_by(changes, [](const Change& change) { return change.kind; });
}

std::vector<Changes> split_by_subtopic(const Changes& changes) {
  return split_by(changes, [](const Change& change) { return subtopic_of(change); });
}

std::vector<Changes> split_by_area(const Changes& changes, std::size_t count) {
  std::vector<Changes> areas = split_by(changes, [](const Change& change) { return change.position->z; });
  if (areas.size() > count) return {changes};
  while (areas.size() < count) {
    const auto fullest = std::ranges::max_element(areas, {}, [](const Changes& area) { return area.size(); });
    std::vector<Changes> halves = halves_of(*fullest);
    if (halves.empty()) break;
    *fullest = std::move(halves[1]);
    areas.insert(fullest, std::move(halves[0]));
  }
  return areas;
}

std::vector<Position> places_of(const Changes& changes) {
  std::vector<Position> places;
  for (const Change* change : changes) {
    places.insert(places.end(), change->places.begin(), change->places.end());
    if (change->position && change->places.empty()) places.push_back(*change->position);
  }
  return places;
}

Op op_on_subject(const Change& change) { return change.field.empty() ? change.op : Op::modify; }

std::string done_in_words(Op op) {
  static constexpr std::array words{"added", "removed", "moved", "changed"};
  return words.at(static_cast<std::size_t>(op));
}

std::string things_in_words(const Changes& changes) {
  using Thing = std::tuple<std::size_t, std::string_view, std::optional<Position>>;
  std::vector<std::string> parts;
  const auto order = [](const Change& change) {
    const Noun noun = noun_of(change);
    return std::pair(noun == setting_noun ? Subtopic::settings : subtopic_of(change), noun);
  };
  for (const Changes& group : split_by(changes, order)) {
    const Noun noun = noun_of(*group.front());
    std::set<Thing> things;
    std::size_t count = 0;
    for (const Change* change : group) {
      const bool is_new = things.emplace(change->scenario, change->subject, change->position).second;
      // Two pieces of scenery may be alike and in one place, and so may two events that come or go.
      if (is_new || noun == setting_noun || op_on_subject(*change) != Op::modify)
        count += std::max<std::size_t>(change->places.size(), 1);
    }
    parts.push_back(counted(count, noun.singular, noun.plural));
  }
  return joined(parts);
}

std::string ops_in_words(const Changes& changes) {
  std::vector<std::string> parts;
  for (const Changes& group : split_by(changes, op_on_subject))
    parts.push_back(things_in_words(group) + " " + done_in_words(op_on_subject(*group.front())));
  return joined(parts);
}

std::string extent_in_words(const Changes& changes) {
  std::map<int, std::vector<Position>> levels;
  for (const Position at : places_of(changes)) levels[std::min(at.z, 1)].push_back(at);
  std::vector<std::string> parts;
  for (const auto& [level, places] : levels) {
    const Area area = area_around(places);
    parts.push_back(area.first == area.last ? "at " + to_string(area.first) : area_in_words(area));
  }
  return listed(parts);
}

std::string field_without_numbers(const std::string& field, bool only_first) {
  std::vector<std::string> words;
  for (std::size_t start = 0; start < field.size() && (words.empty() || !only_first);) {
    const std::string_view part = std::string_view(field).substr(start, field.find('.', start) - start);
    const std::string_view name = part.substr(0, part.find('['));
    std::string word = name == part || only_first ? field_in_words(name) : element_in_words(name);
    if (words.empty() || !words.back().ends_with(word)) words.push_back(std::move(word));
    start += part.size() + 1;
  }
  return joined(words, " ");
}

}  // namespace h3m::diff::detail
