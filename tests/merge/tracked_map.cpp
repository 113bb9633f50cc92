#include "merge/tracked_map.hpp"

#include <algorithm>
#include <string>
#include <tuple>

#include "h3m/analysis/map_view.hpp"
#include "h3m/format/fields.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

Position entrance_offset(const ObjectTemplate& kind) {
  Position offset;
  for_each_tile(kind.entrances, {}, [&](Position at) { offset = at; });
  return offset;
}

/// In the order of `TrackedMap::targets`. Null for one that is not in use.
std::vector<Position*> header_positions(Header& header) {
  std::vector<Position*> positions;
  positions.reserve(player_count + 2);
  for (PlayerSlot& slot : header.players)
    positions.push_back(slot.active() && slot.main_town ? &slot.main_town->entrance : nullptr);
  using enum VictoryType;
  const std::array placed{upgrade_town, build_grail, defeat_hero, capture_town, defeat_monster, transport_artifact};
  positions.push_back(std::ranges::count(placed, header.victory.type) != 0 ? &header.victory.target : nullptr);
  const bool loses_object = header.loss.type == LossType::lose_town || header.loss.type == LossType::lose_hero;
  positions.push_back(loses_object ? &header.loss.target : nullptr);
  return positions;
}

const Object* header_target(const MapView& view, std::size_t index, Position at) {
  const bool is_victory = index == TrackedMap::victory_target;
  const VictoryType victory = view.header().victory.type;
  if (is_victory && victory == VictoryType::defeat_monster) return view.monster_at(at);
  const bool is_hero = is_victory
                           ? victory == VictoryType::defeat_hero
                           : index > TrackedMap::victory_target && view.header().loss.type == LossType::lose_hero;
  return is_hero ? view.hero_at(at) : view.town_at(at);
}

template <class T, class Member, class Value>
EditableField editable(Member T::* member, Value value) {
  return {[](const Object& object) { return object.body.get<T>() != nullptr; },
          [=](const Object& from, Object& to) { to.body.get<T>()->*member = from.body.get<T>()->*member; },
          [=](Object& object, int number) { object.body.get<T>()->*member = static_cast<Member>(value(number)); }};
}

/// Numbers each identifier after the place of its object, and each link that leads nowhere alike.
void number_by_place(Map& map) {
  struct Numbering final : FieldEditor {
    std::map<std::int64_t, std::int64_t> numbers;
    void number(const Field& at, std::int64_t& value, Range) override {
      if (at.use != Use::identifier && at.use != Use::link) return;
      const auto found = numbers.find(value);
      if (value != 0) value = found != numbers.end() ? found->second : 1;
    }
  } numbering;
  for (const Object& object : map.objects) {
    const auto [x, y, z] = object.anchor;
    if (const Identifier* identifier = identifier_field(object))
      numbering.numbers[*identifier] =
          static_cast<int>(map.template_of(object).object_class) << 17 | z << 16 | y << 8 | x;
  }
  edit_fields(map, numbering);
}

/// Sorts the objects by place, and numbers the templates by their content.
void sort_objects(Map& map, std::map<std::tuple<Text, Mask, Mask, ObjectClass, int>, std::uint32_t>& numbers) {
  std::vector<std::uint32_t> number_of;
  for (const ObjectTemplate& kind : map.templates) {
    const std::tuple content{kind.sprite, kind.passable, kind.entrances, kind.object_class, kind.subclass};
    number_of.push_back(numbers.emplace(content, static_cast<std::uint32_t>(numbers.size())).first->second);
  }
  std::vector<std::pair<int, std::size_t>> order;
  for (Object& object : map.objects) {
    object.template_index = number_of[object.template_index];
    order.emplace_back(object.anchor.z << 16 | object.anchor.y << 8 | object.anchor.x, order.size());
  }
  std::sort(order.begin(), order.end());
  std::vector<Object> sorted;
  sorted.reserve(order.size());
  for (const auto& entry : order) sorted.push_back(std::move(map.objects[entry.second]));
  map.objects = std::move(sorted);
}

}  // namespace

bool Frame::shows(Position place) const {
  const Position at = to_canvas(place);
  return at.x >= 0 && at.y >= 0 && at.x < size && at.y < size && at.z < levels;
}

TrackedMap::TrackedMap(const Map& map, std::size_t spare)
    : start(&map),
      first_new(map.objects.size()),
      frame{.size = map.size(), .levels = map.levels()},
      victory(map.header.victory.type) {
  for (const Object& object : map.objects) {
    const Position offset = entrance_offset(map.template_of(object));
    order.push_back(objects.size());
    objects.push_back({true, {object.anchor.x + offset.x, object.anchor.y + offset.y, object.anchor.z}, object});
    objects.back().object.anchor = {};
  }
  objects.resize(objects.size() + spare);
  const MapView view(map);
  Header header = map.header;
  const std::vector<Position*> positions = header_positions(header);
  for (std::size_t index = 0; index < targets.size(); ++index) {
    if (positions[index] == nullptr) continue;
    const Object* target = header_target(view, index, *positions[index]);
    targets[index] = {nobody, *positions[index]};
    if (target == nullptr) continue;
    // From the object's own entrance, which is not the gate for a hero in a town.
    const Position own = objects[view.index_of(*target)].place;
    targets[index] = {view.index_of(*target), {positions[index]->x - own.x, positions[index]->y - own.y}};
  }
}

bool TrackedMap::fits(Identity identity) const {
  const Position place = objects[identity].place;
  if (frame.shows(place)) return true;
  // The own entrance of a hero in a town is beside the gate.
  const auto is_its_town = [&](const TrackedObject& town) {
    return town.exists && town.place == Position{place.x - 1, place.y, place.z} &&
           town.object.body.get<Town>() != nullptr && frame.shows(town.place);
  };
  if (objects[identity].object.body.get<Hero>() != nullptr && std::ranges::any_of(objects, is_its_town)) return true;
  const Position at = frame.to_canvas(place);
  const Position offset = entrance_offset(template_of(identity));
  const auto is_near = [&](int coordinate) { return coordinate >= 0 && coordinate < std::min(256, frame.size + 8); };
  return !start->contains(place) && is_near(at.x - offset.x) && is_near(at.y - offset.y) && at.z < frame.levels;
}

Map TrackedMap::to_map() const {
  Map map = *start;
  map.header.size = static_cast<std::uint32_t>(frame.size);
  if (frame.levels != map.levels()) map.header.has_underground = frame.levels > 1;
  if (frame.size != start->size() || frame.levels != start->levels() || frame.swapped || frame.offset != Position{}) {
    map.tiles.assign(static_cast<std::size_t>(frame.size) * frame.size * frame.levels, {.terrain = Terrain::rock});
    for (std::size_t index = 0; index < start->tiles.size(); ++index) {
      const Position place = start->tile_position(index);
      if (frame.shows(place)) map.tile(frame.to_canvas(place)) = start->tiles[index];
    }
  }
  for (const auto& [place, terrain] : painted) {
    if (frame.shows(place)) map.tile(frame.to_canvas(place)).terrain = terrain;
  }
  map.objects.clear();
  for (const Identity identity : order) {
    const TrackedObject& tracked = objects[identity];
    if (!tracked.exists) continue;
    Object& object = map.objects.emplace_back(tracked.object);
    const Position at = frame.to_canvas(tracked.place);
    const Position offset = entrance_offset(template_of(identity));
    object.anchor = {at.x - offset.x, at.y - offset.y, at.z};
    if (tracked.target != nobody)
      object.body.get<QuestGuard>()->quest.target = *identifier_field(objects[tracked.target].object);
  }
  if (victory != map.header.victory.type) map.header.victory = {.type = victory};
  const std::vector<Position*> positions = header_positions(map.header);
  for (std::size_t index = 0; index < targets.size(); ++index) {
    const auto [object, place] = targets[index];
    if (positions[index] == nullptr || place == any_town) continue;
    const Position from = object != nobody ? objects[object].place : Position{};
    *positions[index] = frame.to_canvas({from.x + place.x, from.y + place.y, from.z + place.z});
  }
  if (renumbering != 0) {
    renumber_identifiers(map, renumbering);
    shuffle_templates(map, renumbering);
  }
  return map;
}

bool EditableField::differs(const Object& one, const Object& other) const {
  if (!is_in(one)) return false;
  Object changed = one;
  copy(other, changed);
  return changed.body != one.body;
}

std::span<const EditableField> editable_fields() {
  const auto number = [](int value) { return 1 + value; };
  const auto truth = [](int value) { return value % 2 == 0; };
  const auto words = [](int value) { return "Text " + std::to_string(value); };
  static const std::vector<EditableField> fields{
      {[](const Object& object) { return owner_field(object) != nullptr; },
       [](const Object& from, Object& to) { *owner_field(to) = *owner_field(from); },
       [](Object& object, int value) { *owner_field(object) = static_cast<Player>(value); }},
      editable(&Monster::count, number),
      editable(&Monster::never_flees, truth),
      editable(&Town::formation, truth),
      editable(&Hero::patrol_radius, number),
      editable(&ResourcePile::amount, number),
      editable(&Artifact::guard, [=](int value) { return Guard{words(value)}; }),
      editable(&Sign::message, words),
      editable(&Shrine::spell, number),
      {[](const Object& object) { return object.body.get<PandorasBox>() != nullptr; },
       [](const Object& from, Object& to) {
         to.body.get<PandorasBox>()->contents.experience = from.body.get<PandorasBox>()->contents.experience;
       },
       [](Object& object, int value) { object.body.get<PandorasBox>()->contents.experience = 100 * value; }}};
  return fields;
}

bool same_map(Map one, Map other) {
  std::map<std::tuple<Text, Mask, Mask, ObjectClass, int>, std::uint32_t> template_numbers;
  for (Map* map : {&one, &other}) {
    number_by_place(*map);
    sort_objects(*map, template_numbers);
  }
  if (one.header != other.header || one.events != other.events || one.tiles != other.tiles ||
      one.objects.size() != other.objects.size()) {
    return false;
  }
  for (auto first = one.objects.begin(); first != one.objects.end();) {
    const auto end =
        std::find_if(first, one.objects.end(), [&](const Object& next) { return next.anchor != first->anchor; });
    if (!std::is_permutation(first, end, other.objects.begin() + (first - one.objects.begin()))) return false;
    first = end;
  }
  return true;
}

}  // namespace h3m::test
