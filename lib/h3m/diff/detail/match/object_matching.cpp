#include "h3m/diff/detail/match/object_matching.hpp"

#include <array>
#include <numeric>

#include "h3m/diff/detail/tree/field_meaning.hpp"

namespace h3m::diff::detail {
namespace {

// How far an object may have moved and still be known again: by its content, by its sort alone, and as scenery.
constexpr int unchanged_reach = 8;
constexpr int edited_reach = 4;
constexpr int scenery_reach = 3;

/// Where more scenery than this has come and gone, a far twin is a coincidence.
constexpr std::size_t little_scenery = 32;

/// All that a round of matching may ask of an object.
class Suspect {
 public:
  struct Digests {
    Key meaning = no_key;
    Key gameplay = no_key;
  };

  Suspect(const Revision& revision, std::size_t index, Digests& digests)
      : object(revision.object(index)), is(revision.likeness(object)), revision_(revision), digests_(digests) {}

  const Object& object;
  const Likeness& is;

  [[nodiscard]] Position spot() const { return revision_.spot(object); }
  [[nodiscard]] Key meaning() const { return digest(digests_.meaning, meaning_key); }
  [[nodiscard]] Key gameplay() const { return digest(digests_.gameplay, gameplay_key); }

  /// Its identifier with another key, if no other object has that identifier.
  [[nodiscard]] Key identified(Key more) const {
    const Identifier* identifier = identifier_field(object);
    const bool is_unique = identifier != nullptr && revision_.view().with_identifier(*identifier).size() == 1;
    return is_unique ? key_of(Key{*identifier}, more) : no_key;
  }

  /// Who a hero is, or what the author calls a town.
  [[nodiscard]] Key name() const {
    if (const auto* hero = object.body.get<Hero>(); hero != nullptr && hero->hero != HeroId::none) {
      return key_of(is.family, static_cast<Key>(hero->hero));
    }
    const auto* town = object.body.get<Town>();
    return town != nullptr && town->name ? key_of(is.family, revision_.view().text(*town->name)) : no_key;
  }

 private:
  [[nodiscard]] Key digest(Key& kept, Key (*key)(const Node&)) const {
    if (kept == no_key && object.body) kept = key(revision_.tree(object));
    return kept;
  }

  const Revision& revision_;
  Digests& digests_;
};

class ObjectMatcher {
 public:
  ObjectMatcher(const Revision& before, const Revision& after)
      : sides_{&before, &after},
        digests_{Digests(before.object_count()), Digests(after.object_count())},
        pairing_(before.object_count(), after.object_count()) {}

  Pairing match() && {
    match_untouched();
    match_features();
    match_scenery();
    return std::move(pairing_);
  }

 private:
  using Digests = std::vector<Suspect::Digests>;
  using Trait = Key (*)(const Suspect&);

  Suspect suspect(Side side, std::size_t index) {
    const auto which = static_cast<std::size_t>(side);
    return {*sides_[which], index, digests_[which][index]};
  }

  Pairing::KeyOf among(bool scenery, Trait trait) {
    return [=, this](Side side, std::size_t index) {
      const Suspect one = suspect(side, index);
      return one.is.is_scenery == scenery ? trait(one) : no_key;
    };
  }
  Pairing::KeyOf features(Trait trait) { return among(false, trait); }
  Pairing::KeyOf scenery(Trait trait) { return among(true, trait); }

  Pairing::PlaceOf spots() {
    return [this](Side side, std::size_t index) { return suspect(side, index).spot(); };
  }

  void match_untouched() {
    const auto key = [&](Side side, std::size_t index) {
      const Suspect one = suspect(side, index);
      return key_of(one.object.anchor, one.is.sort, one.is.footprint, one.is.look);
    };
    const auto same_body = [&](std::size_t old_index, std::size_t new_index) {
      const Body& body = sides_[0]->object(old_index).body;
      return body ? body == sides_[1]->object(new_index).body : !sides_[1]->object(new_index).body;
    };
    const auto is_untouched = [&](std::size_t old_index, std::size_t new_index) {
      return key(Side::before, old_index) == key(Side::after, new_index) && same_body(old_index, new_index);
    };
    // Both ends first: of equal objects on one tile, this finds the one that was edited.
    std::size_t old_end = pairing_.old_count();
    std::size_t new_end = pairing_.new_count();
    std::size_t start = 0;
    for (; start < std::min(old_end, new_end) && is_untouched(start, start); ++start) pairing_.join(start, start);
    while (start < std::min(old_end, new_end) && is_untouched(old_end - 1, new_end - 1)) {
      pairing_.join(--old_end, --new_end);
    }
    pairing_.join_equal(key, same_body);
    pairing_.join_equal(key, [&](std::size_t old_index, std::size_t new_index) {
      return same_body_but_identifier(sides_[0]->object(old_index), sides_[1]->object(new_index));
    });
  }

  /// Whether the objects matched so far have kept their identifiers, so that these can be believed for the rest.
  [[nodiscard]] bool identifiers_hold() const {
    std::size_t all = 0;
    std::size_t kept = 0;
    for (const Object& object : sides_[0]->view().features()) {
      const Identifier* identifier = identifier_field(object);
      const std::size_t partner = pairing_.new_of(sides_[0]->view().index_of(object));
      if (identifier == nullptr || partner == nowhere) continue;
      ++all;
      if (*identifier == *identifier_field(sides_[1]->object(partner))) ++kept;
    }
    return 10 * kept >= 9 * all && sides_[0]->origin().edition.since_ab() && sides_[1]->origin().edition.since_ab();
  }

  void match_features() {
    const Trait content = [](const Suspect& one) { return key_of(one.is.sort, one.meaning()); };
    const Trait gameplay = [](const Suspect& one) { return key_of(one.is.sort, one.gameplay()); };
    pairing_.join_equal(features([](const Suspect& one) { return key_of(one.spot(), one.is.sort, one.meaning()); }));
    const bool by_identifier = identifiers_hold();
    if (by_identifier) pairing_.join_equal(features([](const Suspect& one) { return one.identified(one.is.sort); }));
    pairing_.join_equal(features([](const Suspect& one) { return key_of(one.spot(), one.is.sort, one.gameplay()); }));
    pairing_.join_equal(features([](const Suspect& one) { return key_of(one.spot(), one.is.sort); }));
    pairing_.join_equal(
        features([](const Suspect& one) { return key_of(one.object.anchor, one.is.sort, one.is.look); }));
    // An editor may give the identifier of a deleted object to the next new one, so here it counts only nearby.
    if (by_identifier) {
      pairing_.join_near(features([](const Suspect& one) { return one.identified(one.is.family); }), spots(),
                         unchanged_reach);
    }
    pairing_.join_equal(features([](const Suspect& one) { return key_of(one.spot(), one.is.family); }));
    pairing_.join_near(features(content), spots(), unchanged_reach);
    pairing_.join_few(features(content), spots());
    pairing_.join_few(features([](const Suspect& one) { return one.name(); }), spots());
    pairing_.join_near(features(gameplay), spots(), unchanged_reach);
    pairing_.join_near(features([](const Suspect& one) { return one.is.sort; }), spots(), edited_reach);
  }

  void match_scenery() {
    const Trait piece = [](const Suspect& one) { return key_of(one.is.sort, one.is.footprint, one.is.look); };
    pairing_.join_equal(scenery([](const Suspect& one) { return key_of(one.spot(), one.is.footprint); }));
    pairing_.join_equal(scenery([](const Suspect& one) { return key_of(one.spot(), one.is.look); }));
    pairing_.join_near(scenery(piece), spots(), scenery_reach);
    if (pairing_.singles(Side::before).size() <= little_scenery) pairing_.join_few(scenery(piece), spots());
  }

  std::array<const Revision*, 2> sides_;
  std::array<Digests, 2> digests_;
  Pairing pairing_;
};

}  // namespace

Pairing match_objects(const Revision& before, const Revision& after) { return ObjectMatcher(before, after).match(); }

std::vector<std::size_t> entities_after(const Pairing& pairing, std::size_t first_new) {
  std::vector<std::size_t> entities(pairing.new_count());
  for (std::size_t index = 0; index < entities.size(); ++index) {
    entities[index] = pairing.old_of(index) != nowhere ? pairing.old_of(index) : first_new++;
  }
  return entities;
}

std::vector<std::size_t> entities_before(const Pairing& pairing) {
  std::vector<std::size_t> entities(pairing.old_count());
  std::iota(entities.begin(), entities.end(), 0);
  return entities;
}

}  // namespace h3m::diff::detail
