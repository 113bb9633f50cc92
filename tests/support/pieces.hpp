#pragma once

#include <initializer_list>
#include <string_view>
#include <utility>

#include "h3m/model/object.hpp"

/// Objects for MapBuilder to place.
namespace h3m::test {

struct Piece {
  ObjectTemplate kind;
  Body body;  ///< If there is none, the piece gets the default for the edition.

  /// Sets up the body: `monster(hydra).set<Monster>([](Monster& body) { body.count = 5; })`.
  template <class T, class Change>
  [[nodiscard]] Piece set(Change change) const {
    Piece changed = *this;
    if (changed.body.get<T>() == nullptr) changed.body = T{};
    change(*changed.body.get<T>());
    return changed;
  }

  /// Gives it other masks, drawn from the top row down to the anchor at the bottom right: `#` is blocked, `E` an
  /// entrance and `.` free.
  [[nodiscard]] Piece shaped(std::initializer_list<std::string_view> rows) const;

  [[nodiscard]] Piece drawn_as(std::string_view sprite) const;

  /// For towns, heroes and monsters. Without it, the builder picks an unused one.
  [[nodiscard]] Piece identified(Identifier identifier) const;
};

/// Any object, as a single tile that is its entrance.
Piece piece(ObjectClass type, std::int32_t subclass = 0, Body body = {});

/// Scenery that blocks one tile.
Piece boulder();

/// With the true footprint: two tiles to each side of the gate, and two rows above it.
Piece town(Player owner, Faction faction = Faction::castle);

Piece hero(Player owner, HeroId who);
Piece prison(HeroId who);
Piece monster(CreatureId creature, std::uint16_t count = 0);
Piece artifact(ArtifactId which);
Piece mine(Resource resource, Player owner = Player::none);
Piece sign(std::string_view message);
Piece tent(Key key);
Piece border_guard(Key key);
Piece border_gate(Key key);
Piece quest_guard(Quest quest);
Piece seers_hut(Quest quest, Reward reward = {});

Quest quest_for(ArtifactId wanted);
Quest quest_to_defeat_monster(Identifier target);
Reward reward_of(ArtifactId given);

// A few ids to tell stories with.
inline constexpr CreatureId pikeman{0};
inline constexpr CreatureId archangel{13};
inline constexpr CreatureId hydra{110};
inline constexpr ArtifactId spyglass{53};
inline constexpr HeroId orrin{0};
inline constexpr HeroId valeska{1};

}  // namespace h3m::test
