#pragma once

#include <fmt/format.h>

#include <string>

#include "h3m/analysis/map_view.hpp"

namespace h3m::lint::rules {

/// `event "Tribute" of day 8`.
inline std::string event_in_words(const MapView& map, const TimedEvent& event) {
  const std::string name = event.name.empty() ? "" : fmt::format(" \"{}\"", map.text(event.name));
  return fmt::format("event{} of day {}", name, event.first_day + 1);
}

/// For Report::key: the event's name, or its day if it has none.
inline std::string key_of_event(const MapView& map, const TimedEvent& event) {
  return event.name.empty() ? fmt::format("day {}", event.first_day + 1) : map.text(event.name);
}

}  // namespace h3m::lint::rules
