#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "h3m/format/fields.hpp"

/// What a field means, beyond its type and its Use. The description of a record attaches a Meaning to a field, so that
/// no other code has to know a field by its name. The elements of a list have the meaning of the list.
namespace h3m::detail {

/// Marks a field that some code treats in a way of its own.
enum class FieldRole : std::uint8_t {
  none,

  // The settings of a map or a campaign.
  map_size,
  underground,
  playable,
  players,
  town_factions,  ///< The editor takes them from the player's towns, unless the author chooses them.
  lobby_hero,     ///< The editor copies it from one of the player's heroes.
  listed_heroes,
  available_heroes,
  teams,
  victory,
  loss,
  custom_heroes,
  hero_table,  ///< A list with an element for each hero.
  rumors,
  events,
  scenarios,
  cut_scene,
  file_name,
  table_size,  ///< The size of a table, or the next free id. It must cover all that is in use.

  // Fields of many records.
  type,  ///< Decides which other fields the record has.
  amount,
  target,
  count,
  first_day,
  event_message,  ///< With Use::code it holds an ERM script.
  town_link,      ///< Zero is no town.
  army,
  guard,
  quest,
  quests,  ///< Those of a seer that can be done once.
  growth,  ///< The creatures of each level that an event adds to a town.
  outcome,
  second_pile,

  // HotA's scripts.
  scripts,
  variables,
  campaign_variables,
  script_id,
  variable_id,
  block,
  actions,
  branches,
  expression,
  constant,
};

/// The part of the settings that a field of the header belongs to.
enum class Section : std::uint8_t { general, players, heroes, events, rumors, scripts };

struct Meaning {
  /// A value that stands for something else.
  struct Word {
    std::int64_t value = 0;
    std::string_view text;
  };

  FieldRole role = FieldRole::none;
  std::int64_t usual = 0;  ///< What the editor puts in a number or a flag.
  std::array<Word, 4> words{};
  bool shown_from_one = false;  ///< The editor shows the number one higher than it is stored.
  bool is_wrapper = false;      ///< The record means nothing by being there, only by what it holds.
  bool first_is_id = false;     ///< The first field of an element tells it from the other elements.
  Use order = Use::play;        ///< What the order of the elements is for.
  Section section = Section::general;
  std::string_view label;  ///< What people call it, if not by its name.
};

namespace means {

template <std::int64_t Value>
inline constexpr Meaning usually{.usual = Value};
inline constexpr Meaning nothing_more;
inline constexpr Meaning shown_from_one{.shown_from_one = true};
inline constexpr Meaning random_if_zero{.words = {{{0, "random"}}}};
inline constexpr Meaning random_if_none{.words = {{{-1, "random"}}}};
inline constexpr Meaning identified{.first_is_id = true};
inline constexpr Meaning about_players{.section = Section::players};

inline constexpr Meaning actions{FieldRole::actions};
inline constexpr Meaning amount{FieldRole::amount};
inline constexpr Meaning army{FieldRole::army};
inline constexpr Meaning block{FieldRole::block};
inline constexpr Meaning branches{FieldRole::branches};
inline constexpr Meaning constant{FieldRole::constant};
inline constexpr Meaning count{FieldRole::count};
inline constexpr Meaning event_message{FieldRole::event_message};
inline constexpr Meaning expression{FieldRole::expression};
inline constexpr Meaning file_name{FieldRole::file_name};
inline constexpr Meaning growth{FieldRole::growth};
inline constexpr Meaning listed_heroes{FieldRole::listed_heroes};
inline constexpr Meaning lobby_hero{FieldRole::lobby_hero};
inline constexpr Meaning loss{FieldRole::loss};
inline constexpr Meaning map_size{FieldRole::map_size};
inline constexpr Meaning quest{FieldRole::quest};
inline constexpr Meaning quests{FieldRole::quests};
inline constexpr Meaning scenarios{FieldRole::scenarios};
inline constexpr Meaning script_id{FieldRole::script_id};
inline constexpr Meaning second_pile{FieldRole::second_pile};
inline constexpr Meaning table_size{FieldRole::table_size};
inline constexpr Meaning target{FieldRole::target};
inline constexpr Meaning town_factions{FieldRole::town_factions};
inline constexpr Meaning town_link{FieldRole::town_link};
inline constexpr Meaning type{FieldRole::type};
inline constexpr Meaning variable_id{FieldRole::variable_id};
inline constexpr Meaning victory{FieldRole::victory};

inline constexpr Meaning underground{.role = FieldRole::underground, .label = "underground"};
inline constexpr Meaning playable{.role = FieldRole::playable, .usual = 1};
inline constexpr Meaning level_limit{.words = {{{0, "none"}}}};
inline constexpr Meaning round_limit{.usual = -1, .words = {{{-1, "none"}}}};
inline constexpr Meaning special_months{.usual = 1, .words = {{{0, "no"}, {1, "yes"}}}};
inline constexpr Meaning players{.role = FieldRole::players, .section = Section::players};
inline constexpr Meaning team_count{.words = {{{0, "none"}}}, .section = Section::players};
inline constexpr Meaning teams{.role = FieldRole::teams, .shown_from_one = true, .section = Section::players};
inline constexpr Meaning hero_count{.role = FieldRole::table_size, .section = Section::heroes};
inline constexpr Meaning available_heroes{.role = FieldRole::available_heroes, .section = Section::heroes};
inline constexpr Meaning rehiring{.usual = 1, .section = Section::heroes};
inline constexpr Meaning reserved_heroes{.order = Use::storage, .section = Section::heroes};
inline constexpr Meaning custom_heroes{.role = FieldRole::custom_heroes,
                                       .is_wrapper = true,
                                       .first_is_id = true,
                                       .order = Use::storage,
                                       .section = Section::heroes};
inline constexpr Meaning hero_settings{.role = FieldRole::hero_table, .is_wrapper = true, .section = Section::heroes};
inline constexpr Meaning hero_levels{.role = FieldRole::hero_table, .section = Section::heroes};
inline constexpr Meaning rumors{
    .role = FieldRole::rumors, .is_wrapper = true, .order = Use::cosmetic, .section = Section::rumors};
inline constexpr Meaning cut_scene{.role = FieldRole::cut_scene, .is_wrapper = true};

inline constexpr Meaning events{.role = FieldRole::events, .section = Section::events};
inline constexpr Meaning first_day{.role = FieldRole::first_day, .shown_from_one = true};
inline constexpr Meaning repeat_days{.words = {{{0, "never"}}}, .label = "repeat"};
inline constexpr Meaning deadline{.usual = -1, .words = {{{-1, "none"}}}, .shown_from_one = true};

inline constexpr Meaning guard{.role = FieldRole::guard, .is_wrapper = true};
inline constexpr Meaning highest_level{.usual = 6, .shown_from_one = true};
inline constexpr Meaning patrol_radius{.usual = 255, .words = {{{255, "none"}}}};
inline constexpr Meaning stacks{.usual = -1,
                                .words = {{{-1, "usual"}, {0, "one more"}, {-2, "one fewer"}, {-3, "average"}}}};
inline constexpr Meaning guard_set{.usual = -1, .words = {{{-1, "random"}}}};
inline constexpr Meaning outcome{.role = FieldRole::outcome, .usual = -1, .words = {{{-1, "random"}}}};

inline constexpr Meaning scripts{
    .role = FieldRole::scripts, .first_is_id = true, .order = Use::cosmetic, .section = Section::scripts};
inline constexpr Meaning variables{.role = FieldRole::variables, .first_is_id = true, .order = Use::cosmetic};
inline constexpr Meaning campaign_variables{
    .role = FieldRole::campaign_variables, .order = Use::cosmetic, .section = Section::scripts};

}  // namespace means

constexpr const Meaning& meaning_of(const Field& field) {
  return field.meaning != nullptr ? *field.meaning : means::nothing_more;
}

}  // namespace h3m::detail
