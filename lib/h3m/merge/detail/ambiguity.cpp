#include "h3m/merge/detail/ambiguity.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

namespace h3m::diff::detail {
namespace {

/// A move of at most this many tiles each way.
constexpr int nudge_reach = 2;

/// Where more scenery than this has come, a piece that has gone is not looked for among it.
constexpr std::size_t most_new_scenery = 32;

/// Among more changed objects of one type than this, one more reading is taken for granted. That keeps the time linear.
constexpr std::size_t most_compared = 4096;

bool is_pair(Reading reading) { return reading.old_index != no_index && reading.new_index != no_index; }

std::size_t index_on(Side side, Reading reading) {
  return side == Side::before ? reading.old_index : reading.new_index;
}

Side other_side(Side side) { return side == Side::before ? Side::after : Side::before; }

Reading with_object(Reading reading, Side side, std::size_t index) {
  (side == Side::before ? reading.old_index : reading.new_index) = index;
  return reading;
}

}  // namespace

const TemplateTraits& AmbiguityFinder::traits(Side side, std::size_t index) const {
  return revision(side).traits(object(side, index));
}

Position AmbiguityFinder::spot(Side side, std::size_t index) const { return revision(side).spot(object(side, index)); }

Reading AmbiguityFinder::match_of(Side side, std::size_t index) const {
  return side == Side::before ? Reading{index, match_.pairing.new_of(index)}
                              : Reading{match_.pairing.old_of(index), index};
}

void AmbiguityFinder::prepare() {
  is_prepared_ = true;
  for (const Side side : {Side::before, Side::after}) {
    Lookup& objects = lookup(side);
    for (std::size_t index = 0; index < revision(side).object_count(); ++index) {
      const TemplateTraits& is = traits(side, index);
      const Reading match = match_of(side, index);
      objects.is_changed.push_back(!is_untouched(match));
      if (objects.is_changed.back()) objects.changed_by_type[is.type].push_back(index);
      if (objects.is_changed.back() || !match_.group_moves.empty())
        objects.by_place.emplace_back(key_of(spot(side, index), is.family), index);
      if (is.is_scenery && !is_pair(match)) ++objects.unmatched_scenery;
    }
    std::sort(objects.by_place.begin(), objects.by_place.end());
  }
}

AmbiguityFinder::Indices AmbiguityFinder::standing_at(Side side, Position at, Key family) {
  const auto& places = lookup(side).by_place;
  const Key key = key_of(at, family);
  Indices indices;
  for (auto entry = std::lower_bound(places.begin(), places.end(), std::pair(key, std::size_t{0}));
       entry != places.end() && entry->first == key && indices.size() < most_compared; ++entry) {
    indices.push_back(entry->second);
  }
  return indices;
}

/// How many edits it takes, if the place does not count.
std::size_t AmbiguityFinder::distance(Reading reading) {
  const auto values = [&](Side side) -> const FieldValues& {
    const Object& one = object(side, index_on(side, reading));
    const auto [entry, is_new] = lookup(side).values.try_emplace(index_on(side, reading));
    if (is_new && one.body) entry->second = FieldValues(revision(side).tree(one));
    return entry->second;
  };
  const Object& was = object(Side::before, reading.old_index);
  const bool same_look = traits(Side::before, reading.old_index).look == traits(Side::after, reading.new_index).look;
  const bool same_body = !may_link(was) && same_body_but_identifier(was, object(Side::after, reading.new_index));
  return (same_look ? 0 : 1) + (same_body ? 0 : values(Side::before).distance_to(values(Side::after)));
}

bool AmbiguityFinder::keeps_type(Reading reading) const {
  return is_pair(reading) &&
         traits(Side::before, reading.old_index).type == traits(Side::after, reading.new_index).type;
}

bool AmbiguityFinder::stays(Reading reading) const {
  const auto anchor = [&](Side side) { return revision(side).anchor(object(side, index_on(side, reading))); };
  return is_pair(reading) && (spot(Side::before, reading.old_index) == spot(Side::after, reading.new_index) ||
                              anchor(Side::before) == anchor(Side::after));
}

bool AmbiguityFinder::is_nudge(Reading reading) const {
  if (!is_pair(reading)) return false;
  const Position step = offset_between(spot(Side::before, reading.old_index), spot(Side::after, reading.new_index));
  return step.z == 0 && std::max(std::abs(step.x), std::abs(step.y)) <= nudge_reach;
}

bool AmbiguityFinder::keeps_identifier(Reading reading) const {
  if (!match_.identifiers_hold || !keeps_type(reading)) return false;
  const Key identifier = revision(Side::before).identifier_key(object(Side::before, reading.old_index));
  return identifier != no_key &&
         identifier == revision(Side::after).identifier_key(object(Side::after, reading.new_index));
}

bool AmbiguityFinder::changes_identifier(Reading reading) const {
  const Identifier* was = identifier_field(object(Side::before, reading.old_index));
  const Identifier* is = identifier_field(object(Side::after, reading.new_index));
  return match_.identifiers_hold && was != nullptr && is != nullptr && *was != *is;
}

bool AmbiguityFinder::is_untouched(Reading reading) {
  return keeps_type(reading) && stays(reading) && distance(reading) == 0;
}

bool AmbiguityFinder::is_plain_move(Reading reading) {
  return keeps_type(reading) && !stays(reading) && distance(reading) == 0;
}

bool AmbiguityFinder::is_group_move(Reading reading) {
  const auto explains = [&](const Transform& move) {
    return move(spot(Side::before, reading.old_index)) == spot(Side::after, reading.new_index);
  };
  return is_pair(reading) && std::ranges::any_of(match_.group_moves, explains) && is_plain_move(reading);
}

std::optional<Reading> AmbiguityFinder::find_among_changed(Reading match,
                                                           const std::function<bool(Reading, Reading)>& is_rival) {
  for (const Side side : {Side::after, Side::before}) {
    if (index_on(other_side(side), match) == no_index) continue;
    const Indices& changed = lookup(side).changed_by_type[traits(Side::before, match.old_index).type];
    for (const std::size_t index : changed) {
      if (index == index_on(side, match)) continue;
      const Reading rival = with_object(match, side, index);
      if (changed.size() > most_compared && !traits(side, index).is_scenery) return rival;
      const Reading own = match_of(side, index);
      if (!keeps_identifier(own) && is_rival(rival, own)) return rival;
    }
  }
  return std::nullopt;
}

std::optional<Reading> AmbiguityFinder::rival_for(std::size_t old_index, const Filter& may_be_successor) {
  if (!is_prepared_) prepare();
  const Reading match = match_of(Side::before, old_index);
  const Reading replaced{old_index, no_index};
  if (keeps_identifier(match)) return rival_by_identifier(match);
  if (is_group_move(match) && !changes_identifier(match)) return std::nullopt;
  if (const auto rival = rival_in_group(old_index)) return rival;
  if (!is_pair(match)) return rival_of_deletion(old_index, may_be_successor);
  if (!lookup(Side::before).is_changed[old_index]) {
    if (!changes_identifier(match)) return std::nullopt;
    return find_among_changed(match, [&](Reading rival, Reading) { return keeps_identifier(rival); });
  }
  // No editor changes the type or the identifier of an object, so the author may as well have placed a new one.
  if (!keeps_type(match) || changes_identifier(match)) return replaced;
  return stays(match) ? rival_of_edit(match) : rival_of_move(match);
}

/// The identifier settles it, unless a few objects may have been renumbered.
std::optional<Reading> AmbiguityFinder::rival_by_identifier(Reading match) {
  if (stays(match)) return std::nullopt;
  for (const Side side : {Side::after, Side::before}) {
    const Position at = spot(other_side(side), index_on(other_side(side), match));
    for (const std::size_t index : standing_at(side, at, traits(Side::before, match.old_index).family)) {
      const Reading rival = with_object(match, side, index);
      if (!lookup(side).is_changed[index] || !keeps_type(rival) || distance(rival) > distance(match)) continue;
      const Reading own = match_of(side, index);
      const bool is_swap =
          keeps_identifier(own) && stays({match.old_index, own.new_index}) && stays({own.old_index, match.new_index});
      if (!is_swap || std::min(distance(own), distance(match)) > 0) return rival;
    }
  }
  return std::nullopt;
}

/// In a row of equal objects that moved along the row, those in the middle look untouched.
std::optional<Reading> AmbiguityFinder::rival_in_group(std::size_t old_index) {
  const TemplateTraits& was = traits(Side::before, old_index);
  const Reading match = match_of(Side::before, old_index);
  for (const Transform& move : match_.group_moves) {
    for (const Side side : {Side::after, Side::before}) {
      if (side == Side::before && !stays(match)) continue;
      const Transform step = side == Side::after ? move : move.reversed();
      const Position start = spot(Side::before, old_index);
      std::size_t nearest = no_index;
      for (Position at = step(start); at != start; at = step(at)) {
        const Indices there = standing_at(side, at, was.family);
        const auto twin = std::ranges::find(there, was.type, [&](std::size_t one) { return traits(side, one).type; });
        if (twin == there.end() || is_group_move(match_of(side, *twin))) break;
        if (nearest == no_index) nearest = *twin;
        if (nearest == index_on(side, match)) break;
        if (lookup(side).is_changed[*twin]) return with_object(match, side, nearest);
      }
    }
  }
  return std::nullopt;
}

/// It may have been moved, edited or both, and so be one of the new objects.
std::optional<Reading> AmbiguityFinder::rival_of_deletion(std::size_t old_index, const Filter& may_be_successor) {
  const bool is_scenery = traits(Side::before, old_index).is_scenery;
  if (is_scenery && lookup(Side::after).unmatched_scenery > most_new_scenery) return std::nullopt;
  if (const auto rival = rival_in_place({old_index, no_index}); rival && may_be_successor(rival->new_index))
    return rival;
  return find_among_changed({old_index, no_index}, [&](Reading rival, Reading own) {
    if (changes_identifier(rival) || !may_be_successor(rival.new_index)) return false;
    if (is_scenery && distance(rival) > 0) return false;
    return !keeps_type(own) || (distance(rival) <= distance(own) && !is_group_move(own));
  });
}

/// An object of its family that stands in its old place, or stood in its new one, may have been edited there. That is
/// no rival if it has simply moved as well, and its type, identifier or group tells it apart.
std::optional<Reading> AmbiguityFinder::rival_in_place(Reading match) {
  for (const Side side : {Side::after, Side::before}) {
    const std::size_t kept = index_on(other_side(side), match);
    if (kept == no_index) continue;
    for (const std::size_t index :
         standing_at(side, spot(other_side(side), kept), traits(other_side(side), kept).family)) {
      if (index == index_on(side, match) || !lookup(side).is_changed[index]) continue;
      const Reading rival = with_object(match, side, index);
      const Reading own = match_of(side, index);
      if (keeps_identifier(own) || is_group_move(own)) continue;
      if (!is_pair(match) || keeps_type(rival) || !is_plain_move(own)) return rival;
    }
  }
  return std::nullopt;
}

/// It may have moved away, and another may have taken its place.
std::optional<Reading> AmbiguityFinder::rival_of_edit(Reading match) {
  const std::size_t edits = distance(match);
  return find_among_changed(match, [&](Reading rival, Reading own) {
    const bool is_explained = keeps_type(own) && stays(own) && !stays(rival);
    if (changes_identifier(rival) || is_group_move(own)) return false;
    return is_explained || traits(Side::before, match.old_index).is_scenery ? distance(rival) < edits
                                                                            : distance(rival) <= edits;
  });
}

/// It may be the other of two equal objects that has moved here.
std::optional<Reading> AmbiguityFinder::rival_of_move(Reading match) {
  const auto name = [&](Side side, Reading reading) {
    return revision(side).name_key(object(side, index_on(side, reading)));
  };
  const auto keeps_name = [&](Reading reading) {
    return name(Side::before, reading) != no_key && name(Side::before, reading) == name(Side::after, reading);
  };
  if (keeps_name(match)) return find_among_changed(match, [&](Reading rival, Reading) { return keeps_name(rival); });
  if (distance(match) > 0) return Reading{match.old_index, no_index};
  if (const auto rival = rival_in_place(match)) return rival;
  const bool is_scenery = traits(Side::before, match.old_index).is_scenery;
  return find_among_changed(match, [&](Reading rival, Reading own) {
    if (changes_identifier(rival) || distance(rival) > (is_scenery || is_pair(own) ? 0 : 1)) return false;
    const bool both_nudged = is_nudge(match) && is_nudge(own) && is_plain_move(own) && !is_nudge(rival);
    return !both_nudged && !is_group_move(own);
  });
}

std::string AmbiguityFinder::in_words(Reading reading) {
  if (reading.new_index == no_index) return "deleted";
  const MapView& view = revision(Side::after).view();
  const Object& is = object(Side::after, reading.new_index);
  const std::string moved = stays(reading) ? "" : "moved to " + to_string(view.position(is));
  if (keeps_type(reading) && distance(reading) == 0) return moved.empty() ? "left as it was" : moved;
  const std::string edited = keeps_type(reading) ? "edited" : "changed to " + view.name(is);
  return moved.empty() ? edited + (keeps_type(reading) ? " in its place" : "") : moved + " and " + edited;
}

std::string AmbiguityFinder::both_readings(std::size_t old_index, Reading rival) {
  const Reading match = match_of(Side::before, old_index);
  const auto shown = [&](Side side) {
    const MapView& view = revision(side).view();
    const Object& one = object(side, index_on(side, side == Side::before ? rival : match));
    return view.name(one) + " " + to_string(view.position(one));
  };
  if (rival.old_index != old_index)
    return fmt::format("{}; or {} was {}", in_words(match), shown(Side::before), in_words(rival));
  if (rival.new_index == no_index)
    return fmt::format("{}; or deleted, and {} is new", in_words(match), shown(Side::after));
  return fmt::format("{}; or {}", in_words(match), in_words(rival));
}

}  // namespace h3m::diff::detail
