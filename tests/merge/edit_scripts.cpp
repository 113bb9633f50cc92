#include "merge/edit_scripts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <set>

#include "h3m/analysis/map_view.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

/// The standard distributions differ between libraries, and a seed must mean the same everywhere.
int below(std::mt19937& random, std::size_t end) { return static_cast<int>(random() % end); }

class ScriptWriter {
 public:
  ScriptWriter(TrackedMap& map, const std::vector<Identity>& focus, std::mt19937& random)
      : map_(map), view_(*map.start), focus_(focus), next_new_(map.first_new), random_(random) {}

  std::string write() && {
    using Step = bool (ScriptWriter::*)();
    constexpr std::array<Step, 22> steps{
        &ScriptWriter::edit,    &ScriptWriter::edit,    &ScriptWriter::edit,   &ScriptWriter::edit,
        &ScriptWriter::edit,    &ScriptWriter::move,    &ScriptWriter::move,   &ScriptWriter::move,
        &ScriptWriter::swap,    &ScriptWriter::swap,    &ScriptWriter::add,    &ScriptWriter::add,
        &ScriptWriter::remove,  &ScriptWriter::remove,  &ScriptWriter::retype, &ScriptWriter::link,
        &ScriptWriter::paint,   &ScriptWriter::shift,   &ScriptWriter::resize, &ScriptWriter::swap_levels,
        &ScriptWriter::reorder, &ScriptWriter::renumber};
    for (int left = 1 + roll(longest_script); left > 0;) {
      if ((this->*steps[roll(steps.size())])()) --left;
    }
    return std::move(story_);
  }

 private:
  int roll(std::size_t end) { return below(random_, end); }

  bool tell(const std::string& step) {
    story_ += step + "; ";
    return true;
  }

  [[nodiscard]] std::string named(Identity identity) const {
    return fmt::format("#{} {} {}", identity, name_of(map_.template_of(identity), view_.edition()),
                       to_string(map_.objects[identity].place));
  }

  /// `nobody` if the one that it drew is gone.
  Identity pick() {
    Identity identity = focus_.empty() ? roll(map_.start->objects.size()) : focus_[roll(focus_.size())];
    if (focus_.empty() && roll(8) != 0) identity = view_.index_of(view_.features()[roll(view_.features().size())]);
    return map_.objects[identity].exists && map_.frame.shows(map_.objects[identity].place) ? identity : nobody;
  }

  /// Neither a town with a visitor, nor the visitor.
  Identity pick_single() {
    const Identity identity = pick();
    if (identity == nobody) return nobody;
    const Object& object = map_.start->objects[identity];
    return view_.visitor_of(object) == nullptr && view_.town_visited_by(object) == nullptr ? identity : nobody;
  }

  [[nodiscard]] bool is_needed(Identity identity) const {
    return std::ranges::count(map_.targets, identity, &HeaderTarget::object) != 0 ||
           std::ranges::count(map_.objects, identity, &TrackedObject::target) != 0;
  }

  /// Often where an object has just been, or a step away from `near`. No hero lands in a town by accident.
  std::optional<Position> free_place(Position near) {
    const Frame& frame = map_.frame;
    Position place = frame.to_start({roll(frame.size), roll(frame.size), roll(frame.levels)});
    if (roll(3) == 0) place = {near.x + roll(5) - 2, near.y + roll(5) - 2, near.z};
    if (!vacated_.empty() && roll(2) == 0) place = vacated_[roll(vacated_.size())];
    const auto is_in_the_way = [&](const TrackedObject& other) {
      if (other.place.y != place.y || other.place.z != place.z || !other.exists) return false;
      const BodyKind kind = other.object.body.kind();
      return std::abs(other.place.x - place.x) <= (kind == body_kind<Town> || kind == body_kind<Hero> ? 2 : 0);
    };
    if (!frame.shows(place) || !map_.start->contains(place) || std::ranges::any_of(map_.objects, is_in_the_way))
      return std::nullopt;
    return place;
  }

  bool edit_field(Object& object) {
    std::vector<const EditableField*> fields;
    for (const EditableField& field : editable_fields()) {
      if (field.is_in(object)) fields.push_back(&field);
    }
    if (fields.empty()) return false;
    const Body before = object.body;
    fields[roll(fields.size())]->set(object, roll(4));
    return object.body != before;
  }

  bool edit() {
    const Identity identity = pick();
    return identity != nobody && edit_field(map_.objects[identity].object) && tell("edit " + named(identity));
  }

  bool move() {
    const Identity identity = pick();
    if (identity == nobody || view_.town_visited_by(map_.start->objects[identity]) != nullptr) return false;
    Position& place = map_.objects[identity].place;
    const std::optional<Position> to = free_place(place);
    if (!to) return false;
    tell(fmt::format("move {} to {}", named(identity), to_string(*to)));
    if (const Object* visitor = view_.visitor_of(map_.start->objects[identity])) {
      Position& gate = map_.objects[view_.index_of(*visitor)].place;
      gate = {gate.x + to->x - place.x, to->y, to->z};
    }
    vacated_.push_back(std::exchange(place, *to));
    return true;
  }

  bool swap() {
    const Identity one = pick_single();
    const Identity other = pick_single();
    if (one == nobody || other == nobody || one == other) return false;
    tell(fmt::format("swap {} and {}", named(one), named(other)));
    std::swap(map_.objects[one].place, map_.objects[other].place);
    return true;
  }

  /// Both sides take the same numbers for their new objects.
  void give_new_identifier(Object& object) {
    Identifier* identifier = identifier_field(object);
    if (identifier == nullptr || !view_.edition().since_ab()) return;
    do {
      *identifier = ++last_identifier_;
    } while (!view_.with_identifier(*identifier).empty());
  }

  bool add() {
    const Identity model = pick();
    const std::optional<Position> place = model != nobody ? free_place(map_.objects[model].place) : std::nullopt;
    if (!place) return false;
    TrackedObject& added = map_.objects[next_new_] = map_.objects[model];
    added.place = *place;
    give_new_identifier(added.object);
    const bool is_edited = roll(2) == 0 && edit_field(added.object);
    map_.order.push_back(next_new_);
    return tell(fmt::format("add {} like #{}{}", named(next_new_++), model, is_edited ? " but edited" : ""));
  }

  bool remove() {
    const Identity identity = pick_single();
    if (identity == nobody || is_needed(identity)) return false;
    map_.objects[identity].exists = false;
    vacated_.push_back(map_.objects[identity].place);
    return tell("delete " + named(identity));
  }

  bool retype() {
    const Identity identity = pick_single();
    if (identity == nobody) return false;
    const ObjectTemplate& was = map_.template_of(identity);
    std::vector<std::uint32_t> choices;
    for (std::uint32_t index = 0; index < map_.start->templates.size(); ++index) {
      const ObjectTemplate& kind = map_.start->templates[index];
      if (kind.object_class == was.object_class && kind.subclass != was.subclass && kind.has_entrance() &&
          body_kind_for(kind, view_.edition()) == body_kind_for(was, view_.edition())) {
        choices.push_back(index);
      }
    }
    if (choices.empty()) return false;
    const std::string before = named(identity);
    map_.objects[identity].object.template_index = choices[roll(choices.size())];
    return tell(fmt::format("retype {} to {}", before, named(identity)));
  }

  /// Makes a monster or a town the goal of the map, or a monster that of a quest guard.
  bool link() {
    const Identity target = pick();
    if (target == nobody) return false;
    const ObjectClass type = map_.template_of(target).object_class;
    const auto guard = std::ranges::find_if(map_.objects, [](const TrackedObject& one) {
      const auto* body = one.object.body.get<QuestGuard>();
      return one.exists && body != nullptr && body->quest.type == QuestType::defeat_monster;
    });
    if (is_monster(type) && guard != map_.objects.end() && roll(2) == 0) {
      if (guard->object.body.get<QuestGuard>()->quest.target == *identifier_field(map_.objects[target].object))
        return false;
      guard->target = target;
      return tell("quest for " + named(target));
    }
    if (!is_monster(type) && !is_town(type)) return false;
    map_.victory = is_town(type) ? VictoryType::capture_town : VictoryType::defeat_monster;
    map_.targets[TrackedMap::victory_target] = {target, {}};
    return tell("victory at " + named(target));
  }

  bool paint() {
    const Position place = map_.start->tile_position(roll(map_.start->tiles.size()));
    const auto terrain = static_cast<Terrain>(roll(8));
    if (!map_.frame.shows(place) || map_.start->tile(place).terrain == terrain) return false;
    map_.painted[place] = terrain;
    return tell("paint " + to_string(place));
  }

  /// Deletes what is cut off. A script changes the size and the offset only once, so no cut tile comes back.
  bool reframe(int size, Position offset) {
    if (map_.frame.size != map_.start->size() || map_.frame.offset != Position{}) return false;
    TrackedMap changed = map_;
    changed.frame.size = size;
    changed.frame.offset = offset;
    for (Identity identity = 0; identity < changed.objects.size(); ++identity) {
      if (!changed.objects[identity].exists || changed.fits(identity)) continue;
      const bool is_old = identity < map_.start->objects.size();
      if (is_needed(identity) || (is_old && changed.objects[identity].object.body.get<Hero>() != nullptr)) return false;
      changed.objects[identity].exists = false;
    }
    for (const auto& [object, place] : changed.targets) {
      if (object == nobody && place != any_town && !changed.frame.shows(place)) return false;
    }
    std::erase_if(changed.painted, [&](const auto& tile) { return !changed.frame.shows(tile.first); });
    map_ = std::move(changed);
    return tell(fmt::format("size {} at {}", size, to_string(offset)));
  }

  bool shift() {
    const Position offset{roll(13) - 6, roll(13) - 6};
    return offset != Position{} && reframe(map_.frame.size, offset);
  }

  bool resize() {
    const int growth = roll(3) == 0 ? -6 : 36;
    const auto margin = [&] { return growth < 0 ? -roll(7) : roll(3) == 0 ? 0 : roll(37); };
    return map_.frame.size + growth < 250 && reframe(map_.frame.size + growth, {margin(), margin()});
  }

  bool swap_levels() {
    map_.frame.levels = 2;
    map_.frame.swapped = !map_.frame.swapped;
    return tell("swap levels");
  }

  bool reorder() {
    for (std::size_t end = map_.order.size(); end > 1; --end) std::swap(map_.order[end - 1], map_.order[roll(end)]);
    return tell("reorder");
  }

  /// A small mask gives many an object the number that another had.
  bool renumber() {
    map_.renumbering = roll(2) == 0 ? 1 + roll(7) : 1 + roll(1 << 30);
    return tell(fmt::format("renumber by {}", map_.renumbering));
  }

  TrackedMap& map_;
  MapView view_;
  const std::vector<Identity>& focus_;
  Identity next_new_;
  std::mt19937& random_;
  Identifier last_identifier_ = 5000;
  std::vector<Position> vacated_;
  std::string story_;
};

}  // namespace

Map map_of_lookalikes(std::mt19937& random) {
  const auto roll = [&](int end) { return below(random, end); };
  const std::array all{editions::roe, editions::ab, editions::sod, editions::hota(9)};
  const Edition edition = all[roll(all.size())];
  const int levels = 1 + roll(2);
  MapBuilder builder(edition, 36, levels);
  const int lake = roll(28);
  builder.with_terrain(Terrain::water, {lake, 0}, {lake + roll(8), roll(4)});
  builder.with_player(Player::red, {9, 26}).with_player(Player::blue, {26, 26});
  builder.with(hero(Player::red, orrin), {9, 26}).with(hero(Player::blue, valeska), {20, 26});
  builder.with(town(Player::none), {14, 26}).with(town(Player::none, Faction::rampart), {18, 28});

  // On a coarse grid, a shift often puts an object where its twin was.
  std::set<Position> taken;
  const auto place = [&](const Piece& piece) {
    Position at;
    do {
      at = {2 * roll(18), 4 + 2 * roll(10), roll(levels)};
    } while (!taken.insert(at).second);
    builder.with(piece, at);
  };
  place(monster(hydra, 1).identified(edition.since_ab() ? 7 : 0));
  if (edition.since_ab()) place(quest_guard(quest_to_defeat_monster(7)));
  for (int count = 3 + roll(4); count > 0; --count) {
    place(mine(static_cast<Resource>(roll(3)), roll(3) == 0 ? Player::red : Player::none));
    place(monster(roll(2) == 0 ? hydra : pikeman, static_cast<std::uint16_t>(roll(3))));
    place(piece(ObjectClass::resource, roll(2)));
    place(artifact(ArtifactId{10 + roll(2)}));
    place(sign("Text " + std::to_string(roll(6))));
    place(piece(ObjectClass::treasure_chest));
  }
  for (int count = roll(60); count > 0; --count) place(boulder().drawn_as(fmt::format("rock{}.def", roll(3))));
  if (roll(2) == 0) return builder;
  return builder.edit([&](Map& map) {
    for (Tile& tile : map.tiles) tile.terrain_frame = static_cast<std::uint8_t>(roll(8));
  });
}

std::vector<Identity> pick_lookalikes(const TrackedMap& map, std::mt19937& random) {
  constexpr std::size_t most_of_a_class = 4;
  const MapView view(*map.start);
  std::vector<Identity> focus;
  for (int classes = 1 + below(random, 2); classes > 0; --classes) {
    const Objects alike = view.of(view.type(view.features()[below(random, view.features().size())]));
    const std::size_t first = below(random, alike.size());
    for (std::size_t next = 0; next < std::min(most_of_a_class, alike.size()); ++next)
      focus.push_back(view.index_of(alike[(first + next) % alike.size()]));
  }
  return focus;
}

std::string apply_random_script(TrackedMap& map, const std::vector<Identity>& focus, std::mt19937& random) {
  return ScriptWriter(map, focus, random).write();
}

}  // namespace h3m::test
