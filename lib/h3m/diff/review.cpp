#include "h3m/diff/review.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "h3m/diff/detail/match/scenarios.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/picture/minimap.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/viewer/detail/map_data.hpp"

namespace h3m::diff {
namespace {

constexpr std::size_t title_columns = 60;

std::string outline_of(const Document& document) {
  if (const auto* campaign = std::get_if<Campaign>(&document.content)) {
    return fmt::format("{}, a campaign of {}", detail::quotation(document.text(campaign->header.name), title_columns),
                       counted(std::ssize(campaign->maps), "map"));
  }
  const auto& map = std::get<Map>(document.content);
  return fmt::format("{0}, {1}, {2}x{2}, {3}, {4}", detail::quotation(document.text(map.header.name), title_columns),
                     name_of(map.edition), map.size(), counted(map.levels(), "level"),
                     counted(std::ssize(map.objects), "object"));
}

/// The map that a change of this scenario is in, if the document has it.
std::optional<detail::ScenarioMap> map_in(const Document* document, std::size_t scenario) {
  if (document == nullptr) return std::nullopt;
  if (const auto* map = std::get_if<Map>(&document->content)) return detail::ScenarioMap{*map, document->text};
  return scenario == 0 ? std::nullopt : detail::scenario_map(*document, scenario - 1);
}

Levels pictures_of(const std::optional<detail::ScenarioMap>& shown) {
  Levels levels;
  if (!shown || shown->map.size() == 0) return levels;
  const Minimap minimap(shown->map, 1);
  for (const Image& level : minimap.levels()) levels.push_back(to_data_uri(level));
  return levels;
}

Scene scene_of(const Document* before, const Document* after, std::size_t scenario, const ReviewOptions& options) {
  const auto was = map_in(before, scenario);
  const auto is = map_in(after, scenario);
  Scene scene{scenario};
  if (const auto& latest = is ? is : was) scene.title = latest->text(latest->map.header.name);
  if (options.pictures) {
    scene.before = pictures_of(was);
    scene.after = pictures_of(is);
    if (was) scene.old_map = viewer::map_data(was->map, was->text, options.sprites);
    if (is) scene.new_map = viewer::map_data(is->map, is->text, options.sprites);
  }
  return scene;
}

bool passes(const Change& change, const Filter& filter) {
  const bool has_topic = (filter.topics.empty() && filter.subtopics.empty()) ||
                         std::ranges::count(filter.topics, change.topic) > 0 ||
                         std::ranges::count(filter.subtopics, subtopic_of(change)) > 0;
  if (!has_topic || !filter.within) return has_topic;
  const auto is_inside = [area = *filter.within](Position at) {
    return at.x >= area.first.x && at.x <= area.last.x && at.y >= area.first.y && at.y <= area.last.y &&
           at.z >= area.first.z && at.z <= area.last.z;
  };
  const auto* moved_from = change.op == Op::move ? std::get_if<Position>(&change.before.data) : nullptr;
  return (change.position && is_inside(*change.position)) || (moved_from != nullptr && is_inside(*moved_from)) ||
         std::ranges::any_of(change.places, is_inside);
}

}  // namespace

std::string_view word_for(Status status) {
  static constexpr std::array words{"changed", "added", "removed", "renamed", "unreadable"};
  return words.at(static_cast<std::size_t>(status));
}

FileReview review_documents(const Document* before, const Document* after, const ReviewOptions& options) {
  FileReview file{.old_path = before != nullptr ? before->path : "", .new_path = after != nullptr ? after->path : ""};
  if (before != nullptr && after != nullptr) {
    file.changes = compare(*before, *after, options.comparison);
    file.filtered_out = std::erase_if(file.changes, [&](const Change& one) { return !passes(one, options.filter); });
  } else if (const Document* only = before != nullptr ? before : after) {
    file.status = only == after ? Status::added : Status::removed;
    Change& change =
        file.changes.emplace_back(Change{.op = only == after ? Op::add : Op::remove,
                                         .topic = Topic::file,
                                         .subject = std::holds_alternative<Map>(only->content) ? "Map" : "Campaign"});
    (only == after ? change.after : change.before) = detail::value_of(outline_of(*only));
  }
  for (const Change& change : file.changes) {
    if (!file.scenes.empty() && file.scenes.back().scenario == change.scenario) continue;
    file.scenes.push_back(scene_of(before, after, change.scenario, options));
  }
  return file;
}

Review review_of_file(std::string old_path, std::string new_path, FileReview file) {
  Review review{.old_path = std::move(old_path), .new_path = std::move(new_path), .filtered_out = file.filtered_out};
  if (file.changes.empty()) {
    review.unchanged = 1;
  } else {
    review.files.push_back(std::move(file));
  }
  return review;
}

}  // namespace h3m::diff
