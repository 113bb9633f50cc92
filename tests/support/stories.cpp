#include "support/stories.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <stdexcept>

#include "h3m/analysis/map_view.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/format/map_file.hpp"
#include "support/process.hpp"

namespace h3m::diff {

void PrintTo(const Change& change, std::ostream* stream) { *stream << to_text({&change, 1}); }
void PrintTo(const Conflict& conflict, std::ostream* stream) { *stream << to_text({&conflict, 1}); }

}  // namespace h3m::diff

namespace h3m::test {
namespace {

std::vector<std::size_t> indices_at(const Map& map, Position at) {
  const MapView view(map);
  std::vector<std::size_t> indices;
  for (const Object& object : map.objects) {
    if (view.position(object) == at) indices.push_back(view.index_of(object));
  }
  if (indices.empty()) throw std::invalid_argument("no object at " + to_string(at));
  return indices;
}

/// Takes the tiles, the objects, the main towns and the targets of the conditions to other positions.
Map relocated(const Map& map, int size, const std::function<Position(Position)>& place) {
  Map result = map;
  result.header.size = static_cast<std::uint32_t>(size);
  result.tiles.assign(static_cast<std::size_t>(size) * size * map.levels(), {.terrain = Terrain::water});
  for (std::size_t index = 0; index < map.tiles.size(); ++index) {
    if (const Position at = place(map.tile_position(index)); result.contains(at)) result.tile(at) = map.tiles[index];
  }
  for (Object& object : result.objects) object.anchor = place(object.anchor);
  std::erase_if(result.objects, [&](const Object& object) { return !result.contains(object.anchor); });
  for (PlayerSlot& slot : result.header.players) {
    if (slot.main_town) slot.main_town->entrance = place(slot.main_town->entrance);
    if (slot.main_town && !result.contains(slot.main_town->entrance)) slot.main_town = std::nullopt;
  }
  for (Position* target : {&result.header.victory.target, &result.header.loss.target}) {
    if (*target != Position{} && *target != any_town) *target = place(*target);
  }
  return result;
}

}  // namespace

Map edited(Map map, const Edit& edit) {
  edit(map);
  return map;
}

Object& object_at(Map& map, Position at) { return map.objects[indices_at(map, at).back()]; }

void remove_object(Map& map, Position at) {
  map.objects.erase(map.objects.begin() + static_cast<std::ptrdiff_t>(indices_at(map, at).back()));
}

void move_objects(Map& map, Position from, Position to) {
  for (const std::size_t index : indices_at(map, from)) {
    Position& anchor = map.objects[index].anchor;
    anchor = {anchor.x + to.x - from.x, anchor.y + to.y - from.y, to.z};
  }
}

void swap_objects(Map& map, Position one, Position other) {
  constexpr Position aside{100, 100};
  move_objects(map, one, aside);
  move_objects(map, other, one);
  move_objects(map, aside, other);
}

Map on_canvas(const Map& map, int size, Position corner) {
  return relocated(map, size, [&](Position at) { return Position{at.x + corner.x, at.y + corner.y, at.z}; });
}

Map with_levels_swapped(const Map& map) {
  return relocated(map, map.size(), [](Position at) { return Position{at.x, at.y, 1 - at.z}; });
}

TimedEvent event_on(int day, std::string name, std::string message) {
  return {.name = std::move(name), .message = std::move(message), .first_day = static_cast<std::uint16_t>(day - 1)};
}

void shuffle_templates(Map& map, unsigned seed) {
  std::vector<std::uint32_t> new_index(map.templates.size());
  std::iota(new_index.begin(), new_index.end(), 0);
  std::shuffle(new_index.begin(), new_index.end(), std::mt19937(seed));
  const std::vector<ObjectTemplate> before = map.templates;
  for (std::size_t index = 0; index < before.size(); ++index) map.templates[new_index[index]] = before[index];
  for (Object& object : map.objects) object.template_index = new_index[object.template_index];
}

void renumber_identifiers(Map& map, Identifier by) {
  struct Renumbering final : FieldEditor {
    Identifier by = 0;
    void number(const Field& at, std::int64_t& value, Range) override {
      // Zero stays, since for a dwelling it means no town.
      const auto renumbered = static_cast<Identifier>(value) ^ by;
      if ((at.use == Use::identifier || at.use == Use::link) && value != 0 && renumbered != 0) value = renumbered;
    }
  } renumbering;
  renumbering.by = by;
  edit_fields(map, renumbering);
}

std::vector<std::string> review_of(const Map& before, const Map& after, const diff::Options& options) {
  std::vector<std::string> review;
  for (const diff::Change& change : diff::compare(before, after, options)) {
    const std::string text = diff::to_text({&change, 1});
    const std::size_t start = text.find('\n') + 3;  // After the heading and the sign.
    review.push_back(std::string(word_for(change.kind)) + ": " + text.substr(start, text.size() - start - 1));
  }
  return review;
}

std::vector<std::string> conflicts_in(const diff::Merge<Map>& merged) {
  std::vector<std::string> lines;
  lines.reserve(merged.conflicts.size());
  for (const diff::Conflict& conflict : merged.conflicts)
    lines.push_back(lines_of(diff::to_text({&conflict, 1})).front());
  return lines;
}

Map saved(const Map& map) { return read_map(Unpacked{write_map_data(map), map.container}); }

}  // namespace h3m::test
