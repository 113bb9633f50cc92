#include "support/pieces.hpp"

#include <string>

#include "h3m/names/facts.hpp"

namespace h3m::test {

Piece Piece::shaped(std::initializer_list<std::string_view> rows) const {
  Piece changed = *this;
  changed.kind.passable.fill(0xFF);
  changed.kind.entrances.fill(0);
  std::size_t row = 6 - rows.size();
  for (const std::string_view tiles : rows) {
    for (std::size_t column = 0; column < tiles.size(); ++column) {
      const auto bit = static_cast<std::uint8_t>(1 << (8 - tiles.size() + column));
      if (tiles[column] != '.') changed.kind.passable.at(row) ^= bit;
      if (tiles[column] == 'E') changed.kind.entrances.at(row) |= bit;
    }
    ++row;
  }
  return changed;
}

Piece Piece::drawn_as(std::string_view sprite) const {
  Piece changed = *this;
  changed.kind.sprite = sprite;
  return changed;
}

Piece Piece::identified(Identifier identifier) const {
  Object object{.body = body};
  *identifier_field(object) = identifier;
  return {kind, object.body};
}

Piece piece(ObjectClass type, std::int32_t subclass, Body body) {
  ObjectTemplate kind;
  kind.sprite = "o" + std::to_string(static_cast<int>(type)) + "_" + std::to_string(subclass % 1000) + ".def";
  kind.terrains = IdSet<Terrain>::first(9);
  kind.object_class = type;
  kind.subclass = subclass;
  return Piece{kind, std::move(body)}.shaped({"E"});
}

Piece boulder() { return piece(ObjectClass::rock).shaped({"#"}); }

Piece town(Player owner, Faction faction) {
  const Town body{.owner = owner, .has_fort = true};
  const Piece plain = faction == Faction::none ? piece(ObjectClass::random_town, 0, body)
                                               : piece(ObjectClass::town, static_cast<std::int32_t>(faction), body);
  return plain.shaped({".###.", "#####", "##E##"});
}

Piece hero(Player owner, HeroId who) {
  const HeroFacts* facts = facts_of(who, editions::hota(newest_hota_sub_version));
  const ObjectClass type = who == HeroId::none ? ObjectClass::random_hero : ObjectClass::hero;
  return piece(type, facts != nullptr ? facts->hero_class : 0, Hero{.owner = owner, .hero = who}).shaped({"E."});
}

Piece prison(HeroId who) { return piece(ObjectClass::prison, 0, Hero{.hero = who}); }

Piece monster(CreatureId creature, std::uint16_t count) {
  return piece(ObjectClass::monster, static_cast<std::int32_t>(creature), Monster{.count = count});
}

Piece artifact(ArtifactId which) { return piece(ObjectClass::artifact, static_cast<std::int32_t>(which)); }

Piece mine(Resource resource, Player owner) {
  return piece(ObjectClass::mine, static_cast<std::int32_t>(resource), Flaggable{owner});
}

Piece sign(std::string_view message) { return piece(ObjectClass::sign, 0, Sign{Text(message)}); }

Piece tent(Key key) { return piece(ObjectClass::keymasters_tent, static_cast<std::int32_t>(key)); }

Piece border_guard(Key key) { return piece(ObjectClass::border_guard, static_cast<std::int32_t>(key)); }

Piece border_gate(Key key) { return piece(ObjectClass::border_gate, static_cast<std::int32_t>(key)); }

Piece quest_guard(Quest quest) { return piece(ObjectClass::quest_guard, 0, QuestGuard{std::move(quest)}); }

Piece seers_hut(Quest quest, Reward reward) {
  return piece(ObjectClass::seers_hut, 0, SeersHut{.quests = {{std::move(quest), reward}}});
}

Quest quest_for(ArtifactId wanted) { return {.type = QuestType::artifacts, .artifacts = {{wanted}}}; }

Quest quest_to_defeat_monster(Identifier target) { return {.type = QuestType::defeat_monster, .target = target}; }

Reward reward_of(ArtifactId given) { return {.type = RewardType::artifact, .artifact = {given}}; }

}  // namespace h3m::test
