#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "h3m/analysis/map_view.hpp"
#include "h3m/analysis/scripts.hpp"
#include "h3m/edit/convert.hpp"

namespace h3m::detail {

/// The state of a conversion to an older edition. Until the last step `map` keeps the layout of its own edition, and
/// its objects the indices that they have in `original`.
struct Narrowing {
  Narrowing(const MapView& source, Edition to)
      : original(source),
        target(to),
        map(source.map()),
        removed(map.objects.size()),
        keeps_erm(map.edition != editions::wog && has_erm_scripts(map)) {}

  const MapView& original;
  Edition target;
  Map map;
  std::vector<bool> removed;  ///< For each object of the original.
  /// ERM under the number of another format: such a map is played in WoG, before and after.
  bool keeps_erm;
  std::vector<ConversionLoss> losses;

  /// Whether the result can have the thing that this id means in the source. True for "none" and for options.
  [[nodiscard]] bool has(Vocabulary vocabulary, std::int32_t id) const;

  void lose(std::string subject, std::string what, std::optional<ObjectClass> type = std::nullopt) {
    losses.push_back({std::move(subject), std::nullopt, std::move(what), type});
  }

  void lose(std::size_t index, std::string what) {
    const Object& object = original.map().objects[index];
    losses.push_back({original.name(object), original.position(object), std::move(what), original.type(object)});
  }

  template <class Id>
  void note_stand_in(Id wanted, Id stand_in) {
    lose(original.name(wanted),
         absent() + "; " + name_of(stand_in, target) + " takes its place everywhere, since it is asked for");
  }

  /// "not in SoD".
  [[nodiscard]] std::string absent() const { return "not in " + name_of(target); }
};

/// Puts artifacts that the target has in the place of those that the goal or a quest asks for.
void replace_wanted_artifacts(Narrowing& work);

/// Likewise for the creature of the goal, and for the dwellings and towns that supply it.
void replace_wanted_creature(Narrowing& work);

/// Replaces or removes the objects and terrain that the target lacks.
void narrow_objects(Narrowing& work);

/// Takes the creatures, artifacts, heroes and skills that the target lacks out of every field.
void narrow_ids(Narrowing& work);

/// Reshapes the quests, heroes and events that the target could not store as they are.
void narrow_records(Narrowing& work);

/// Reports every field that is different in `stored`: the map after it was written in the target edition and read.
void report_unstored_fields(Narrowing& work, const Map& stored);

/// Adds monoliths to `stored` where the losses keep humans from reaching what they need to win.
void reopen_ways(Narrowing& work, Map& stored);

}  // namespace h3m::detail
