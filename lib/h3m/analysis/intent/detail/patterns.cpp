#include "h3m/analysis/intent/detail/patterns.hpp"

#include <algorithm>
#include <cstdlib>

namespace h3m {
namespace {

/// A short message, such as "bonus", is only a label.
bool tells_the_same(const Text& message, const Text& other) { return message.size() >= 20 && message == other; }

template <class Event>
bool happens_to_humans_only(const MapView& view, const Event& event) {
  return event.for_humans && !event.for_computers && std::ranges::any_of(all_players, [&](Player player) {
           return event.players.contains(player) && view.can_be_human(player);
         });
}

}  // namespace

bool touches_another(const MapView& view, const Object& object, Objects others) {
  const Position here = view.position(object);
  return std::ranges::any_of(others, [&](const Object& other) {
    if (&other == &object || std::abs(other.anchor.y - object.anchor.y) > 6) return false;
    const Position there = view.position(other);
    return there.z == here.z && std::abs(there.x - here.x) <= 1 && std::abs(there.y - here.y) <= 1;
  });
}

bool has_copy_for_humans(const MapView& view, const TimedEvent& event) {
  const auto is_copy = [&](const TimedEvent& other) {
    return tells_the_same(event.message, other.message) && other.players != event.players &&
           happens_to_humans_only(view, other);
  };
  return std::ranges::any_of(view.map().events, is_copy) || std::ranges::any_of(view.towns(), [&](const Object& town) {
           return std::ranges::any_of(town.body.get<Town>()->events, is_copy, &TownEvent::event);
         });
}

bool has_copy_for_humans(const MapView& view, const MapEvent& event) {
  return std::ranges::any_of(view.of(ObjectClass::event), [&](const Object& object) {
    const MapEvent& other = *object.body.get<MapEvent>();
    const bool is_alike = other.contents == event.contents ||
                          tells_the_same(event.contents.guard->message, other.contents.guard->message);
    return is_alike && other.players != event.players && happens_to_humans_only(view, other);
  });
}

}  // namespace h3m
