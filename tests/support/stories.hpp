#pragma once

#include <gmock/gmock.h>

#include <functional>
#include <ostream>
#include <string>
#include <vector>

#include "h3m/diff/compare.hpp"
#include "h3m/merge/merge.hpp"
#include "support/map_builder.hpp"

/// What the tests of comparing and merging tell their stories with.
namespace h3m::diff {

void PrintTo(const Change& change, std::ostream* stream);
void PrintTo(const Conflict& conflict, std::ostream* stream);

}  // namespace h3m::diff

namespace h3m::test {

using Edit = std::function<void(Map&)>;

Map edited(Map map, const Edit& edit);

/// The last object with that position, so the hero rather than the town that he is in.
Object& object_at(Map& map, Position at);
void remove_object(Map& map, Position at);

/// Moves all that has this position.
void move_objects(Map& map, Position from, Position to);

/// Exchanges the places of two objects.
void swap_objects(Map& map, Position one, Position other);

/// The map on a canvas of another size, with its old corner at `corner`. New land is water, and what is cut off goes.
Map on_canvas(const Map& map, int size, Position corner);

/// For a map with two levels.
Map with_levels_swapped(const Map& map);

template <class T>
T& body_at(Map& map, Position at) {
  return *object_at(map, at).body.get<T>();
}

TimedEvent event_on(int day, std::string name, std::string message = "");

/// What saving a map again may do to it.
void shuffle_templates(Map& map, unsigned seed);
void renumber_identifiers(Map& map, Identifier by);

/// Each change as "kind: " and the lines that the terminal shows for it.
std::vector<std::string> review_of(const Map& before, const Map& after, const diff::Options& options = {});

/// The first line of each.
std::vector<std::string> conflicts_in(const diff::Merge<Map>& merged);

/// The map as a file of it reads.
Map saved(const Map& map);

}  // namespace h3m::test
