#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "h3m/model/object_class.hpp"
#include "h3m/model/values.hpp"

/// What a comparison finds. All strings are UTF-8, and may hold any text from a map.
namespace h3m::diff {

enum class Op : std::uint8_t { add, remove, move, modify };

/// Who notices a change, from the most important down.
enum class Kind : std::uint8_t {
  gameplay,
  text,
  cosmetic,  ///< Tile frames, sprites, portraits, drawing order.
  storage,   ///< Numbering, junk bytes, unused player slots, encoding, compression.
};
inline constexpr Kind all_kinds[] = {Kind::gameplay, Kind::text, Kind::cosmetic, Kind::storage};

/// The part of a file that a change is in.
enum class Topic : std::uint8_t { file, settings, players, heroes, events, rumors, scripts, objects, scenery, terrain };

/// A finer division than Topic, in the order of a report.
enum class Subtopic : std::uint8_t {
  file,
  layout,  ///< The format, the size and the levels of the map, and a shift of all that is on it.
  settings,
  conditions,  ///< Of victory and loss.
  players,
  towns,
  heroes,  ///< On the map, in prisons and in the settings.
  quests,  ///< With border guards and their tents.
  events,  ///< Timed, and on the map.
  scripts,
  rumors,
  artifacts,
  monsters,  ///< With garrisons.
  mines,
  dwellings,
  signs,
  other,  ///< All other objects.
  loot,   ///< Resources, chests, boxes and the like.
  scenery,
  terrain,
};

Subtopic subtopic_of(ObjectClass type, std::int32_t subclass = 0);

/// The word in reports: "add", "gameplay", "objects".
std::string_view word_for(Op op);
std::string_view word_for(Kind kind);
std::string_view word_for(Topic topic);
std::string_view word_for(Subtopic subtopic);

/// A set of kinds.
class Kinds {
 public:
  constexpr Kinds(std::initializer_list<Kind> kinds = {}) {
    for (const Kind kind : kinds) insert(kind);
  }
  [[nodiscard]] constexpr bool contains(Kind kind) const { return (bits_ & bit(kind)) != 0; }
  constexpr void insert(Kind kind) { bits_ |= bit(kind); }
  constexpr void erase(Kind kind) { bits_ &= ~bit(kind); }
  bool operator==(const Kinds&) const = default;

 private:
  static constexpr unsigned bit(Kind kind) { return 1U << static_cast<unsigned>(kind); }
  unsigned bits_ = 0;
};

inline constexpr Kinds meaningful_kinds{Kind::gameplay, Kind::text, Kind::cosmetic};
inline constexpr Kinds every_kind{Kind::gameplay, Kind::text, Kind::cosmetic, Kind::storage};

/// One side of a change.
struct Value {
  /// For programs. An id is its name, a set the names of its members, and a whole record a phrase.
  std::variant<std::monostate, bool, std::int64_t, std::string, Position, std::vector<std::string>> data;
  std::string words;  ///< For people: "yes", "random", "Archangel".

  [[nodiscard]] bool exists() const { return data.index() != 0; }
};

/// How the two sides of a change are best shown.
enum class Content : std::uint8_t { value, set, prose, script };

/// A rectangle on one level, both corners included.
struct Area {
  Position first;
  Position last;
};

/// Two versions of one HotA script, as pseudo-code.
struct ScriptCode {
  std::string before;
  std::string after;
  Kind kind = Kind::gameplay;  ///< The most important among the changes to the script.
};

/// One thing that an author did.
struct Change {
  Op op = Op::modify;
  Kind kind = Kind::gameplay;
  Topic topic = Topic::settings;
  Content content = Content::value;
  std::size_t scenario = 0;          ///< In a map of a campaign: the number of its region, from 1. Else 0.
  std::string subject;               ///< "Monster Archangel", "Player Blue", "Terrain".
  std::optional<Position> position;  ///< In the new map, unless the subject is gone.
  std::string field;                 ///< Inside the subject, such as "army[2].count". Empty for the whole of it.
  std::string label;                 ///< The same for people: "army slot 3 (Pikeman) count".
  Value before;
  Value after;
  std::vector<std::string> added;  ///< The members that a set has gained and lost.
  std::vector<std::string> removed;
  std::string summary;               ///< For a change without two sides: "214 tiles, Grass -> Snow".
  std::vector<Position> places;      ///< For a change that sums up others: where each of them is.
  std::optional<Area> area;          ///< Around the places, if they form a region.
  std::optional<Subtopic> subtopic;  ///< Empty if the topic says it all. See `subtopic_of`.
  std::string cause;  ///< If the map editor made this change by itself: after what. "placing Orrin", "saving the map".
  std::shared_ptr<const ScriptCode> code;  ///< For a change among the actions of a script. All of them share it.
};

Subtopic subtopic_of(const Change& change);

}  // namespace h3m::diff
