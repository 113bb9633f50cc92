#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "h3m/diff/detail/match/object_matching.hpp"
#include "h3m/merge/detail/field_values.hpp"

namespace h3m::diff::detail {

/// A claim that an old object became a new one. Either index may be `nowhere`: deleted, or added.
struct Reading {
  std::size_t old_index = no_index;
  std::size_t new_index = no_index;
};

/// Checks the match between the base and one side, an object at a time. A merge may use the match of an object only if
/// no other reading explains the two files about as well. The revisions must have their entities.
class AmbiguityFinder {
 public:
  using Filter = std::function<bool(std::size_t new_index)>;

  AmbiguityFinder(const Revision& base, const Revision& side, const ObjectMatch& match)
      : revisions_{&base, &side}, match_(match) {}

  /// A reading that contradicts the match of this object of the base. For an object that counts as deleted, only the
  /// new objects that pass the filter are considered.
  std::optional<Reading> rival_for(std::size_t old_index, const Filter& may_be_successor);

  /// "moved to (4, 24, 0), or changed to Ore Pit".
  std::string both_readings(std::size_t old_index, Reading rival);

  /// "moved to (4, 24, 0) and edited".
  std::string in_words(Reading reading);

 private:
  using Indices = std::vector<std::size_t>;

  /// The objects of one revision, filled on first use.
  struct Lookup {
    std::vector<bool> is_changed;
    std::unordered_map<Key, Indices> changed_by_type;
    std::vector<std::pair<Key, std::size_t>> by_place;  ///< By spot and family, sorted.
    std::unordered_map<std::size_t, FieldValues> values;
    std::size_t unmatched_scenery = 0;
  };

  [[nodiscard]] const Revision& revision(Side side) const { return *revisions_[static_cast<std::size_t>(side)]; }
  [[nodiscard]] const Object& object(Side side, std::size_t index) const { return revision(side).object(index); }
  [[nodiscard]] const TemplateTraits& traits(Side side, std::size_t index) const;
  [[nodiscard]] Position spot(Side side, std::size_t index) const;
  [[nodiscard]] Reading match_of(Side side, std::size_t index) const;
  Lookup& lookup(Side side) { return lookups_[static_cast<std::size_t>(side)]; }

  void prepare();
  Indices standing_at(Side side, Position at, Key family);
  std::size_t distance(Reading reading);

  [[nodiscard]] bool keeps_type(Reading reading) const;
  [[nodiscard]] bool stays(Reading reading) const;
  [[nodiscard]] bool is_nudge(Reading reading) const;
  [[nodiscard]] bool keeps_identifier(Reading reading) const;
  [[nodiscard]] bool changes_identifier(Reading reading) const;
  bool is_untouched(Reading reading);
  bool is_plain_move(Reading reading);
  bool is_group_move(Reading reading);

  std::optional<Reading> rival_by_identifier(Reading match);
  std::optional<Reading> rival_in_group(std::size_t old_index);
  std::optional<Reading> rival_in_place(Reading match);
  std::optional<Reading> rival_of_deletion(std::size_t old_index, const Filter& may_be_successor);
  std::optional<Reading> rival_of_edit(Reading match);
  std::optional<Reading> rival_of_move(Reading match);

  /// The first of the other changed objects of the type, on either side, for which the test holds. It gets the reading
  /// with that object in the place of one of the match, and the object's own match.
  std::optional<Reading> find_among_changed(Reading match, const std::function<bool(Reading, Reading)>& is_rival);

  std::array<const Revision*, 2> revisions_;
  const ObjectMatch& match_;
  std::array<Lookup, 2> lookups_;
  bool is_prepared_ = false;
};

}  // namespace h3m::diff::detail
