#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "h3m/model/map.hpp"
#include "h3m/names/names.hpp"
#include "h3m/text/decoder.hpp"

namespace h3m {

/// Objects of a map, in file order: `for (const Object& town : view.towns())`.
using Objects = std::span<const std::reference_wrapper<const Object>>;

/// A map with the look-ups that rules, reports and analyses share. It borrows the map, which must not change meanwhile,
/// and is for one thread at a time.
class MapView {
 public:
  explicit MapView(const Map& map, TextDecoder decoder = {});
  MapView(const Map&&, TextDecoder = {}) = delete;
  MapView(const MapView&) = delete;
  MapView& operator=(const MapView&) = delete;
  ~MapView();

  [[nodiscard]] const Map& map() const { return map_; }
  [[nodiscard]] const Header& header() const { return map_.header; }
  [[nodiscard]] Edition edition() const { return map_.edition; }
  [[nodiscard]] const TextDecoder& decoder() const { return decoder_; }

  /// A string of the map as UTF-8.
  [[nodiscard]] std::string text(std::string_view bytes) const { return decoder_(bytes); }

  [[nodiscard]] const ObjectTemplate& template_of(const Object& object) const { return map_.template_of(object); }
  [[nodiscard]] ObjectClass type(const Object& object) const { return template_of(object).object_class; }
  [[nodiscard]] std::int32_t subclass(const Object& object) const { return template_of(object).subclass; }
  [[nodiscard]] std::size_t index_of(const Object& object) const { return &object - map_.objects.data(); }

  /// "Gold Mine", "Monster Archangel", "Town Steadwick", "Hero Orrin". It may hold text from the map.
  [[nodiscard]] std::string name(const Object& object) const;

  template <class Id>
    requires std::is_enum_v<Id>
  [[nodiscard]] std::string name(Id id) const {
    return name_of(id, edition());
  }

  /// Where the editor shows the object: its entrance (the one nearest the anchor), else its anchor. A hero in a town
  /// has the town's. It may be outside the map.
  [[nodiscard]] Position position(const Object& object) const;

  /// All its entrances, likewise.
  [[nodiscard]] std::vector<Position> entrances(const Object& object) const;

  /// All objects but plain scenery.
  [[nodiscard]] Objects features() const { return features_; }

  /// The features of one class.
  [[nodiscard]] Objects of(ObjectClass type) const;

  [[nodiscard]] Objects towns() const { return towns_; }        ///< Random ones too.
  [[nodiscard]] Objects heroes() const { return heroes_; }      ///< Random ones too, but no prisoners or placeholders.
  [[nodiscard]] Objects monsters() const { return monsters_; }  ///< Random ones too.

  // What a position in the header means. Each is null if there is no such object.
  [[nodiscard]] const Object* town_at(Position entrance) const;
  [[nodiscard]] const Object* monster_at(Position entrance) const;
  [[nodiscard]] const Object* hero_at(Position entrance) const;  ///< Or else a placeholder or a prison.

  /// The town in whose gate a hero or a placeholder starts, and the reverse. Null if there is none.
  [[nodiscard]] const Object* town_visited_by(const Object& hero) const {
    return is_hero(type(hero)) || type(hero) == ObjectClass::hero_placeholder ? partner_of(hero) : nullptr;
  }
  [[nodiscard]] const Object* visitor_of(const Object& town) const;

  /// The towns, heroes and monsters with that identifier: one in a sound map, and none in RoE.
  [[nodiscard]] Objects with_identifier(Identifier identifier) const;

  [[nodiscard]] bool is_active(Player player) const;
  [[nodiscard]] bool can_be_human(Player player) const {
    return is_active(player) && header().player(player).can_be_human;
  }
  [[nodiscard]] std::vector<Player> active_players() const;

  /// Whether two active players are the same or on one team.
  [[nodiscard]] bool allied(Player one, Player other) const;

  /// An analysis that is made as `T(view)` on first use and then kept, such as TileGrid.
  template <class T>
  const T& derived() const {
    static char key = 0;  // Its address stands for T.
    if (const void* kept = find_derived(&key)) return *static_cast<const T*>(kept);
    Derived made(new T(*this), [](const void* analysis) { delete static_cast<const T*>(analysis); });
    return *static_cast<const T*>(derived_.emplace_back(&key, std::move(made)).second.get());
  }

 private:
  using List = std::vector<std::reference_wrapper<const Object>>;
  using Derived = std::unique_ptr<const void, void (*)(const void*)>;
  using Visit = std::pair<const Object*, const Object*>;

  void sort_by_class() const;
  void pair_visitors(Objects placeholders);
  [[nodiscard]] const Object* first_at(Objects objects, Position entrance) const;
  [[nodiscard]] const Object* partner_of(const Object& object) const;
  [[nodiscard]] const void* find_derived(const void* key) const;

  const Map& map_;
  TextDecoder decoder_;
  List features_;
  mutable List by_class_;                            ///< Filled on first use.
  mutable std::vector<std::uint32_t> class_starts_;  ///< Where each class begins in `by_class_`.
  List towns_;
  List heroes_;
  List monsters_;
  std::vector<Visit> visits_;  ///< Each pair both ways round, sorted.
  mutable std::vector<std::pair<const void*, Derived>> derived_;
};

/// "(41, 17, 0)".
std::string to_string(Position position);

}  // namespace h3m
