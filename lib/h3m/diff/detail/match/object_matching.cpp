#include "h3m/diff/detail/match/object_matching.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "h3m/diff/detail/match/landmarks.hpp"
#include "h3m/diff/detail/tree/field_meaning.hpp"

namespace h3m::diff::detail {
namespace {

// How far an object may have moved and still be known again: by its content, by its type alone, and as scenery.
constexpr int unchanged_reach = 8;
constexpr int edited_reach = 4;
constexpr int scenery_reach = 3;

/// Where more scenery than this has come and gone, a far twin is a coincidence.
constexpr std::size_t little_scenery = 32;

/// A group that moved together has at least this many objects, and a tenth of those that are still unmatched.
constexpr std::size_t smallest_group = 3;
constexpr std::size_t most_groups = 4;

/// The keys by which the rounds match an object.
class ObjectKeys {
 public:
  struct CachedKeys {
    Key meaning = no_key;
    Key gameplay = no_key;
  };

  ObjectKeys(const Revision& revision, std::size_t index, CachedKeys& cached_keys)
      : object(revision.object(index)), is(revision.traits(object)), revision_(revision), cached_keys_(cached_keys) {}

  const Object& object;
  const TemplateTraits& is;

  [[nodiscard]] Position anchor() const { return revision_.anchor(object); }
  [[nodiscard]] Position spot() const { return revision_.spot(object); }
  [[nodiscard]] Key meaning() const { return cached(cached_keys_.meaning, meaning_key); }
  [[nodiscard]] Key gameplay() const { return cached(cached_keys_.gameplay, gameplay_key); }

  [[nodiscard]] Key name() const { return revision_.name_key(object); }

  /// All but its place and its identifier.
  [[nodiscard]] Key content() const { return key_of(is.type, is.look, meaning()); }

  /// Its identifier with another key, if no other object has that identifier.
  [[nodiscard]] Key identified(Key more) const {
    const Key identifier = revision_.identifier_key(object);
    return identifier != no_key ? key_of(identifier, more) : no_key;
  }

 private:
  [[nodiscard]] Key cached(Key& kept, Key (*key)(const Node&)) const {
    if (kept == no_key && object.body) kept = key(revision_.tree(object));
    return kept;
  }

  const Revision& revision_;
  CachedKeys& cached_keys_;
};

class ObjectMatcher {
 public:
  ObjectMatcher(const Revision& before, const Revision& after)
      : sides_{&before, &after},
        cached_keys_{CachedKeys(before.object_count()), CachedKeys(after.object_count())},
        pairing_(before.object_count(), after.object_count()) {}

  ObjectMatch match() && {
    match_untouched();
    const bool by_identifier = match_by_identifier();
    std::vector<Transform> group_moves = match_group_moves();
    match_features(by_identifier);
    match_scenery();
    return {std::move(pairing_), by_identifier, std::move(group_moves)};
  }

 private:
  using CachedKeys = std::vector<ObjectKeys::CachedKeys>;
  using KeyFunction = Key (*)(const ObjectKeys&);

  ObjectKeys keys_of(Side side, std::size_t index) {
    const auto which = static_cast<std::size_t>(side);
    return {*sides_[which], index, cached_keys_[which][index]};
  }

  Pairing::KeyOf among(bool scenery, KeyFunction key) {
    return [=, this](Side side, std::size_t index) {
      const ObjectKeys one = keys_of(side, index);
      return one.is.is_scenery == scenery ? key(one) : no_key;
    };
  }
  Pairing::KeyOf features(KeyFunction key) { return among(false, key); }
  Pairing::KeyOf scenery(KeyFunction key) { return among(true, key); }

  Pairing::PlaceOf positions() {
    return [this](Side side, std::size_t index) { return keys_of(side, index).spot(); };
  }

  Key place_key(Side side, std::size_t index) {
    const ObjectKeys one = keys_of(side, index);
    return key_of(one.anchor(), one.is.type, one.is.footprint, one.is.look);
  }

  void match_untouched() {
    const auto key = [&](Side side, std::size_t index) { return place_key(side, index); };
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
  }

  /// Those that have their place and their content, whatever their identifiers and junk bytes.
  void match_unchanged(Pairing& pairing) {
    pairing.join_equal([&](Side side, std::size_t index) { return place_key(side, index); },
                       [&](std::size_t old_index, std::size_t new_index) {
                         return same_body_but_identifier(sides_[0]->object(old_index), sides_[1]->object(new_index));
                       });
    pairing.join_equal(features([](const ObjectKeys& one) { return key_of(one.spot(), one.is.type, one.meaning()); }));
  }

  /// Identifiers are believed if the unchanged objects have kept theirs. Returns whether they are.
  bool match_by_identifier() {
    constexpr std::size_t few_renumbered = 4;
    Pairing unchanged = pairing_;
    match_unchanged(unchanged);
    std::size_t kept = 0;
    std::size_t renumbered = 0;
    for (const Object& object : sides_[0]->view().features()) {
      const Identifier* identifier = identifier_field(object);
      const std::size_t partner = unchanged.new_of(sides_[0]->view().index_of(object));
      if (identifier == nullptr || partner == no_index) continue;
      ++(*identifier == *identifier_field(sides_[1]->object(partner)) ? kept : renumbered);
    }
    const bool hold = sides_[0]->origin().edition.since_ab() && sides_[1]->origin().edition.since_ab() &&
                      kept >= (renumbered <= few_renumbered ? 1 : 9) * renumbered;
    if (hold && renumbered > 0 && renumbered <= 2 * few_renumbered) {
      // They may be equal objects that have changed places.
      pairing_.join_equal(features([](const ObjectKeys& one) { return one.identified(one.content()); }));
      match_unchanged(pairing_);
    } else {
      pairing_ = std::move(unchanged);
    }
    if (hold) pairing_.join_equal(features([](const ObjectKeys& one) { return one.identified(one.is.type); }));
    return hold;
  }

  std::vector<Landmark> unmatched_landmarks(Side side) {
    std::vector<Landmark> landmarks;
    for (const std::size_t index : pairing_.unmatched(side)) {
      const ObjectKeys one = keys_of(side, index);
      landmarks.push_back({one.content(), one.spot()});
    }
    std::sort(landmarks.begin(), landmarks.end());
    return landmarks;
  }

  /// The author has selected a part of the map and dragged it.
  std::vector<Transform> match_group_moves() {
    std::vector<Transform> moves;
    while (moves.size() < most_groups) {
      const std::vector<Landmark> olds = unmatched_landmarks(Side::before);
      if (olds.size() < smallest_group) break;
      const std::vector<Landmark> news = unmatched_landmarks(Side::after);
      std::size_t best = std::max(smallest_group, std::min(olds.size(), news.size()) / 10) - 1;
      std::optional<Transform> move;
      for (const Transform& candidate : vote_on_offsets(olds, news, 2)) {
        const auto found = static_cast<std::size_t>(
            std::ranges::count_if(olds, [&](const Landmark& old) { return is_found(old, candidate, news); }));
        if (found <= best) continue;
        best = found;
        move = candidate;
      }
      if (!move) break;
      pairing_.join_equal([&](Side side, std::size_t index) {
        const ObjectKeys one = keys_of(side, index);
        return key_of(side == Side::before ? (*move)(one.spot()) : one.spot(), one.content());
      });
      moves.push_back(*move);
    }
    return moves;
  }

  /// Gives each unmatched feature the one of its family that now stands in its place.
  Pairing successors_in_place() {
    Pairing successors = pairing_;
    successors.join_equal(features([](const ObjectKeys& one) { return key_of(one.spot(), one.is.type); }));
    successors.join_equal(features([](const ObjectKeys& one) { return key_of(one.spot(), one.is.family); }));
    return successors;
  }

  /// An edit leaves an object where it is in the file, and a move usually does not.
  [[nodiscard]] bool keeps_file_order(std::size_t old_index, std::size_t new_index) const {
    if (old_index == 0 || new_index == 0) return old_index == new_index;
    const std::size_t previous = pairing_.new_of(old_index - 1);
    return previous == new_index - 1 || (previous == no_index && pairing_.old_of(new_index - 1) == no_index);
  }

  /// Two objects that have changed places: each is known by its own content and that of the other.
  void match_swaps() {
    const Pairing successors = successors_in_place();
    const auto key = [&](Side side, std::size_t index) {
      const std::size_t old_index = side == Side::before ? index : successors.old_of(index);
      const std::size_t new_index = side == Side::after ? index : successors.new_of(index);
      if (old_index == no_index || new_index == no_index) return no_key;
      const ObjectKeys was = keys_of(Side::before, old_index);
      const ObjectKeys is = keys_of(Side::after, new_index);
      if (was.is.type == is.is.type && keeps_file_order(old_index, new_index)) return no_key;
      return side == Side::before ? key_of(was.content(), is.content()) : key_of(is.content(), was.content());
    };
    pairing_.join_few(key, positions());
  }

  /// Level 1 became level 2, and the level 2 beside it level 3. As moves, that reads as one removed, one moved and one
  /// added. Such a chain is turned into type changes, which are one fewer; all other chains stay moves.
  void match_type_changes(const Pairing& successors) {
    std::vector<std::size_t> chain;
    for (const std::size_t first : pairing_.unmatched(Side::before)) {
      chain.clear();
      std::size_t link = first;
      for (; link != no_index && successors.new_of(link) != no_index; link = pairing_.old_of(successors.new_of(link)))
        chain.push_back(link);
      if (link != no_index) continue;
      for (const std::size_t index : chain) pairing_.join(index, successors.new_of(index));
    }
  }

  void match_features(bool by_identifier) {
    const KeyFunction content = [](const ObjectKeys& one) { return key_of(one.is.type, one.meaning()); };
    const KeyFunction gameplay = [](const ObjectKeys& one) { return key_of(one.is.type, one.gameplay()); };
    match_swaps();
    pairing_.join_equal(
        features([](const ObjectKeys& one) { return key_of(one.spot(), one.is.type, one.gameplay()); }));
    pairing_.join_equal(features([](const ObjectKeys& one) { return key_of(one.spot(), one.is.type); }));
    pairing_.join_equal(features([](const ObjectKeys& one) { return key_of(one.anchor(), one.is.type, one.is.look); }));
    // An editor may give the identifier of a deleted object to the next new one, so here it counts only nearby.
    if (by_identifier) {
      pairing_.join_near(features([](const ObjectKeys& one) { return one.identified(one.is.family); }), positions(),
                         unchanged_reach);
    }
    pairing_.join_few(features([](const ObjectKeys& one) { return one.name(); }), positions());
    const Pairing successors = successors_in_place();
    pairing_.join_near(features(content), positions(), unchanged_reach);
    pairing_.join_few(features(content), positions());
    match_type_changes(successors);
    pairing_.join_near(features(gameplay), positions(), unchanged_reach);
    pairing_.join_near(features([](const ObjectKeys& one) { return one.is.type; }), positions(), edited_reach);
  }

  void match_scenery() {
    const KeyFunction piece = [](const ObjectKeys& one) { return key_of(one.is.type, one.is.footprint, one.is.look); };
    pairing_.join_equal(scenery([](const ObjectKeys& one) { return key_of(one.spot(), one.is.footprint); }));
    pairing_.join_equal(scenery([](const ObjectKeys& one) { return key_of(one.spot(), one.is.look); }));
    pairing_.join_near(scenery(piece), positions(), scenery_reach);
    if (pairing_.unmatched(Side::before).size() <= little_scenery) pairing_.join_few(scenery(piece), positions());
  }

  std::array<const Revision*, 2> sides_;
  std::array<CachedKeys, 2> cached_keys_;
  Pairing pairing_;
};

}  // namespace

ObjectMatch match_objects(const Revision& before, const Revision& after) {
  return ObjectMatcher(before, after).match();
}

std::vector<std::size_t> entities_after(const Pairing& pairing, std::size_t first_new) {
  std::vector<std::size_t> entities(pairing.new_count());
  for (std::size_t index = 0; index < entities.size(); ++index) {
    entities[index] = pairing.old_of(index) != no_index ? pairing.old_of(index) : first_new++;
  }
  return entities;
}

}  // namespace h3m::diff::detail
