#include "h3m/analysis/map_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>

#include "h3m/analysis/detail/identifiers.hpp"

namespace h3m {
namespace {

/// Classes that no edition has come from here on.
constexpr std::uint32_t first_unknown_class = 255;

/// What the author calls a hero: on the object, else in the map's settings, else the game's name.
std::string hero_name(const MapView& view, HeroId hero, const Maybe<Text>& own_name) {
  if (own_name && !own_name->empty()) return view.text(*own_name);
  if (hero == HeroId::none) return {};
  for (const CustomHero& custom : view.header().custom_heroes) {
    if (custom.hero == hero && !custom.name.empty()) return view.text(custom.name);
  }
  return view.name(hero);
}

/// Filters without a branch, which would often be mispredicted: every object is stored, and the next one overwrites it
/// unless it is wanted.
template <class Range, class Wanted>
std::vector<std::reference_wrapper<const Object>> objects_where(const Range& objects, Wanted wanted) {
  if (objects.empty()) return {};
  constexpr std::size_t batch_size = 512;
  std::vector<std::reference_wrapper<const Object>> found;
  std::vector<std::reference_wrapper<const Object>> batch(batch_size, objects.front());
  found.reserve(objects.size());
  for (std::size_t first = 0; first < objects.size(); first += batch_size) {
    auto end = batch.begin();
    for (const Object& object : std::span(objects).subspan(first, std::min(batch_size, objects.size() - first))) {
      *end = object;
      end += wanted(object) ? 1 : 0;
    }
    found.insert(found.end(), batch.begin(), end);
  }
  return found;
}

}  // namespace

MapView::MapView(const Map& map, TextDecoder decoder) : map_(map), decoder_(decoder) {
  enum Role : std::uint8_t { none = 0, feature = 1, town = 2, hero = 4, monster = 8, placeholder = 16 };
  std::vector<std::uint8_t> roles;
  roles.reserve(map.templates.size());
  for (const ObjectTemplate& kind : map.templates) {
    const ObjectClass type = kind.object_class;
    roles.push_back(static_cast<std::uint8_t>((!is_scenery(type) || kind.has_entrance() ? feature : none) |
                                              (is_town(type) ? town : none) | (is_hero(type) ? hero : none) |
                                              (is_monster(type) ? monster : none) |
                                              (type == ObjectClass::hero_placeholder ? placeholder : none)));
  }
  const std::span<const std::uint8_t> role_of = roles;
  features_ = objects_where(map.objects, [role_of](const Object& object) {
    if (object.template_index >= role_of.size()) throw std::out_of_range("an object has no template");
    return (role_of[object.template_index] & feature) != 0;
  });
  List placeholders;
  monsters_ = objects_where(features_, [&, role_of](const Object& object) {
    const std::uint8_t role = role_of[object.template_index];
    if ((role & (town | hero | placeholder)) != 0) [[unlikely]]
      ((role & town) != 0 ? towns_ : (role & hero) != 0 ? heroes_ : placeholders).emplace_back(object);
    return (role & monster) != 0;
  });
  pair_visitors(placeholders);
}

MapView::~MapView() {
  while (!derived_.empty()) derived_.pop_back();  // A later analysis may borrow from an earlier one.
}

/// A counting sort. Classes that no edition has share the last bucket, which is sorted by itself.
void MapView::sort_by_class() const {
  static constexpr std::uint32_t last = first_unknown_class;
  const auto number = [&](const Object& object) { return static_cast<std::uint32_t>(type(object)); };
  std::vector<std::uint8_t> buckets(features_.size());
  std::ranges::transform(features_, buckets.begin(), [&](const Object& object) {
    return static_cast<std::uint8_t>(std::min(number(object), last));
  });
  std::array<std::uint32_t, last + 2> starts{};
  for (const std::uint8_t bucket : buckets) ++starts[bucket + 1];
  for (std::size_t bucket = 1; bucket < starts.size(); ++bucket) starts[bucket] += starts[bucket - 1];
  class_starts_.assign(starts.begin(), starts.end());
  by_class_ = features_;
  for (std::size_t index = 0; index < buckets.size(); ++index) by_class_[starts[buckets[index]]++] = features_[index];
  std::stable_sort(by_class_.begin() + class_starts_[last], by_class_.end(),
                   [&](const Object& one, const Object& other) { return number(one) < number(other); });
}

/// A visiting hero has the same anchor as its town. A few maps put the hero's entrance on the gate instead.
void MapView::pair_visitors(Objects placeholders) {
  using Place = std::pair<Position, const Object*>;
  std::vector<Place> anchors;
  std::vector<Place> gates;
  for (const Object& town : towns_) {
    anchors.emplace_back(town.anchor, &town);
    gates.emplace_back(position(town), &town);
  }
  std::sort(anchors.begin(), anchors.end());
  std::sort(gates.begin(), gates.end());
  const auto find = [](const std::vector<Place>& places, Position at) {
    const auto place =
        std::partition_point(places.begin(), places.end(), [&](const Place& other) { return other.first < at; });
    return place != places.end() && place->first == at ? place->second : nullptr;
  };
  std::vector<Visit> visits;
  for (const Objects group : {heroes(), placeholders}) {
    for (const Object& hero : group) {
      const Object* town = find(anchors, hero.anchor);
      if (town == nullptr) town = find(gates, position(hero));
      if (town != nullptr) visits.insert(visits.end(), {{&hero, town}, {town, &hero}});
    }
  }
  std::sort(visits.begin(), visits.end());
  visits_ = std::move(visits);
}

std::string MapView::name(const Object& object) const {
  const ObjectTemplate& kind = template_of(object);
  std::string own;
  if (const auto* town = object.body.get<Town>(); town != nullptr && town->name) own = text(*town->name);
  if (const auto* hero = object.body.get<Hero>()) own = hero_name(*this, hero->hero, hero->name);
  if (const auto* placeholder = object.body.get<Placeholder>()) own = hero_name(*this, placeholder->hero, {});
  if (const auto* scroll = object.body.get<Scroll>()) return fmt::format("Spell Scroll ({})", name(scroll->spell));
  if (own.empty()) return name_of(kind, edition());
  if (kind.object_class == ObjectClass::prison) return fmt::format("{} of {}", name_of(kind, edition()), own);
  return fmt::format("{} {}", name(kind.object_class), own);
}

Position MapView::position(const Object& object) const {
  const Object* town = town_visited_by(object);
  const Object& shown = town != nullptr ? *town : object;
  const std::uint64_t entrances = bits_of(template_of(shown).entrances);
  if (entrances == 0) return shown.anchor;
  const int last = 63 - std::countl_zero(entrances);
  return {shown.anchor.x - 7 + last % 8, shown.anchor.y - 5 + last / 8, shown.anchor.z};
}

std::vector<Position> MapView::entrances(const Object& object) const {
  const Object* town = town_visited_by(object);
  const Object& shown = town != nullptr ? *town : object;
  std::vector<Position> tiles;
  for_each_tile(template_of(shown).entrances, shown.anchor, [&](Position at) { tiles.push_back(at); });
  return tiles;
}

Objects MapView::of(ObjectClass type) const {
  if (class_starts_.empty()) sort_by_class();
  const auto number = static_cast<std::uint32_t>(type);
  if (number < first_unknown_class)
    return {by_class_.begin() + class_starts_[number], by_class_.begin() + class_starts_[number + 1]};
  const auto first = std::partition_point(by_class_.begin(), by_class_.end(), [&](const Object& object) {
    return static_cast<std::uint32_t>(this->type(object)) < number;
  });
  return {first, std::partition_point(first, by_class_.end(),
                                      [&](const Object& object) { return this->type(object) == type; })};
}

const Object* MapView::first_at(Objects objects, Position entrance) const {
  for (const Object& object : objects) {
    // Only a hero in a town can be shown elsewhere than in its own grid.
    const int row = object.anchor.y - entrance.y;
    if ((row < 0 || row > 5) && town_visited_by(object) == nullptr) continue;
    bool found = position(object) == entrance;
    for_each_tile(template_of(object).entrances, object.anchor, [&](Position at) { found = found || at == entrance; });
    if (found) return &object;
  }
  return nullptr;
}

const Object* MapView::town_at(Position entrance) const { return first_at(towns_, entrance); }

const Object* MapView::monster_at(Position entrance) const { return first_at(monsters_, entrance); }

const Object* MapView::hero_at(Position entrance) const {
  for (const Objects group : {heroes(), of(ObjectClass::hero_placeholder), of(ObjectClass::prison)}) {
    if (const Object* hero = first_at(group, entrance)) return hero;
  }
  return nullptr;
}

const Object* MapView::visitor_of(const Object& town) const { return is_town(type(town)) ? partner_of(town) : nullptr; }

const Object* MapView::partner_of(const Object& object) const {
  const auto visit =
      std::partition_point(visits_.begin(), visits_.end(), [&](const Visit& other) { return other.first < &object; });
  return visit != visits_.end() && visit->first == &object ? visit->second : nullptr;
}

Objects MapView::with_identifier(Identifier identifier) const { return derived<IdentifierIndex>().with(identifier); }

bool MapView::is_active(Player player) const {
  return player >= Player::red && player <= Player::pink && header().player(player).active();
}

std::vector<Player> MapView::active_players() const {
  std::vector<Player> players;
  players.reserve(player_count);
  for (const Player player : all_players) {
    if (is_active(player)) players.push_back(player);
  }
  return players;
}

bool MapView::allied(Player one, Player other) const {
  if (!is_active(one) || !is_active(other)) return false;
  const auto team = [&](Player player) { return header().teams[static_cast<std::size_t>(player)]; };
  return one == other || (header().team_count != 0 && team(one) == team(other));
}

const void* MapView::find_derived(const void* key) const {
  for (const auto& [kept_key, analysis] : derived_) {
    if (kept_key == key) return analysis.get();
  }
  return nullptr;
}

std::string to_string(Position position) { return fmt::format("({}, {}, {})", position.x, position.y, position.z); }

}  // namespace h3m
