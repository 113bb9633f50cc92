#include "support/varied_map.hpp"

#include <random>
#include <string>

#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

class MapRoller {
 public:
  explicit MapRoller(std::uint32_t seed) : seed_(seed), random_(seed) {}

  Map roll() {
    builder_.with_terrain(pick<Terrain>(below(3) == 0 ? 9 : 8), {0, 0}, {below(36), below(2)});
    const int players = 2 + below(3);
    for (int player = 0; player < players; ++player) {
      builder_.with_player(Player{player}, {3 + 8 * player + below(3), 31 + below(3)}, pick<Faction>(9));
    }
    for (int count = 0; count < 100; ++count) place(boulder());
    for (int count = 0; count < 5; ++count) place_features();
    place(seers_hut(quest_for(spyglass), reward_of(any_artifact())));
    place(artifact(spyglass));
    place(piece(ObjectClass::shrine_1, 0, Shrine{pick<SpellId>(70)}));
    if (below(10) == 0) place(border_gate(Key::red));
    return builder_.edit([&](Map& map) { fill_header(map.header); });
  }

 private:
  int below(int limit) { return static_cast<int>(random_() % limit); }

  template <class Id>
  Id pick(int count) {
    return static_cast<Id>(below(count));
  }

  ArtifactId any_artifact() { return ArtifactId{7 + below(120)}; }
  void place(const Piece& what) { builder_.with(what, {below(36), 3 + below(24)}); }

  void place_features() {
    place(mine(pick<Resource>(7)));
    place(monster(pick<CreatureId>(112), 10));
    place(monster(pick<CreatureId>(112)));
    place(artifact(any_artifact()));
    place(piece(ObjectClass::resource, below(7)));
    place(piece(ObjectClass::treasure_chest));
    place(piece(below(8) == 0 ? ObjectClass::dragon_utopia : ObjectClass::windmill));
    place(sign(sentence(8)));
  }

  std::string sentence(int words) {
    std::string text = "The";
    for (int word = 0; word < words; ++word) {
      text += ' ';
      for (int syllable = below(3); syllable >= 0; --syllable) text += {"bdgklmnprst"[below(11)], "aeiou"[below(5)]};
    }
    return text;
  }

  void fill_header(Header& header) {
    header.name = "Map " + std::to_string(seed_);
    header.description = sentence(30);
    header.rumors.push_back({"Rumor", sentence(10)});
    header.banned_spells.insert(pick<SpellId>(20));
    header.banned_artifacts.insert(any_artifact());
    if (below(20) == 0) header.victory = {.type = VictoryType::capture_town, .target = {0, 35, 0}};
    if (below(4) == 0 && header.player(Player::tan).active()) {
      header.team_count = 2;
      header.teams = {0, 0, 1, 1};
    }
  }

  std::uint32_t seed_;
  std::mt19937 random_;
  MapBuilder builder_;
};

}  // namespace

Map varied_map(std::uint32_t seed) { return MapRoller(seed).roll(); }

}  // namespace h3m::test
