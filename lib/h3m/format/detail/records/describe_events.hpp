#pragma once

#include "h3m/format/detail/records/describe_possessions.hpp"
#include "h3m/format/detail/records/describe_script.hpp"

namespace h3m::detail {

void describe(auto& io, TownEventExtras& extras) {
  io.field("second_level_7_creatures", extras.second_level_7_creatures);
  io.counted_set({"special_building_count", means::table_size}, extras.special_building_count, "special_buildings",
                 extras.special_buildings);
}

/// What timed events and town events begin with.
void describe_event_start(auto& io, TimedEvent& event) {
  io.field({"name", Use::label}, event.name);
  io.field({"message", means::event_message, is_erm_script(event.message) ? Use::code : Use::prose}, event.message);
  io.field("resources", event.resources);
  io.field("players", event.players, player_bits);
  if (io.since_sod()) io.field({"for_humans", means::usually<1>}, event.for_humans);
  io.field("for_computers", event.for_computers);
  io.field({"first_day", means::first_day}, event.first_day);
  io.field({"repeat_days", means::repeat_days}, event.repeat_days);
  io.reserved(event.reserved);
  if (io.since_hota(7)) io.field("difficulties", event.difficulties, difficulty_bits);
  if (io.since_hota(9)) io.field({"script", means::script_id}, event.script);
}

void describe(auto& io, TimedEvent& event) {
  describe_event_start(io, event);
  if (io.since_hota(5) && !io.since_hota(7)) io.field({"unused", Use::storage}, event.extras);
}

void describe(auto& io, TownEvent& event) {
  describe_event_start(io, event.event);
  if (io.since_hota(5)) describe(io, event.event.extras);
  if (io.since_hota(7)) io.field("for_neutral_town", event.for_neutral_town);
  io.field("buildings", event.buildings, building_bits);
  io.field({"creatures", means::growth}, event.creatures);
  io.reserved(event.reserved, "reserved_end");
}

}  // namespace h3m::detail
