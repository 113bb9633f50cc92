#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "h3m/model/campaign.hpp"
#include "h3m/model/vocabulary.hpp"

/// Walks the fields of a record in file order, by the same description that reads and writes it. JSON, comparison,
/// hashing and translation are built on this, so none of them can miss a field.
namespace h3m {

/// What a field is for.
enum class Use : std::uint8_t {
  play,        ///< It decides how the map plays.
  prose,       ///< Text that players read.
  label,       ///< Text that only the author sees: the names of events, rumors, scripts and variables.
  code,        ///< Text for a program: ERM scripts, sprite and file names.
  identifier,  ///< The Identifier of this town, hero or monster.
  link,        ///< The Identifier of another object.
  cosmetic,    ///< It changes only how things look.
  storage,     ///< It means nothing: reserved bytes, junk, counts, unused player slots. All inside inherits this.
};

namespace detail {
struct Meaning;
}

/// A field of a record, or an element of a list.
struct Field {
  std::string_view name;  ///< Also its key in JSON. Empty for an element.
  Use use = Use::play;
  std::size_t index = 0;  ///< Of an element.
  const detail::Meaning* meaning = nullptr;

  constexpr Field(const char* field_name, Use field_use = Use::play, std::size_t element = 0)
      : name(field_name), use(field_use), index(element) {}
  constexpr Field(const char* field_name, const detail::Meaning& what, Use field_use = Use::play)
      : name(field_name), use(field_use), meaning(&what) {}
};

/// The values that fit a field.
struct Range {
  std::int64_t lowest = 0;
  std::int64_t highest = 0;
};

/// The kind of a list.
struct ListShape {
  Range length;                    ///< Both ends are equal if the length is fixed.
  std::optional<Vocabulary> keys;  ///< Set if an element's index is an id: a player, a hero, a slot.
  bool brief = false;              ///< Its elements are single values.
};

/// Receives the fields of a record; override what you need. See FieldVisitor and FieldEditor.
template <bool Edits>
class BasicFieldVisitor {
 public:
  template <class T>
  using Access = std::conditional_t<Edits, T, const T>;

  virtual ~BasicFieldVisitor() = default;

  virtual void number(const Field&, Access<std::int64_t>&, Range) {}
  virtual void flag(const Field&, Access<Flag>&) {}
  virtual void id(const Field&, Vocabulary, Access<std::int32_t>&, Range) {}
  /// A set with room for `capacity` members. Without a vocabulary they are plain numbers.
  virtual void set(const Field&, std::optional<Vocabulary>, Access<BitSet>&, std::size_t /*capacity*/) {}
  virtual void text(const Field&, Access<Text>&) {}
  virtual void position(const Field&, Access<Position>&) {}
  /// A fixed run: a mask, or with Use::storage reserved bytes ("reserved...") and the editor's left-overs ("junk").
  virtual void bytes(const Field&, std::span<Access<std::uint8_t>>) {}
  /// A run of any length: a tail, or part of a container.
  virtual void blob(const Field&, Access<Bytes>&) {}
  virtual void tiles(const Field&, Access<std::vector<Tile>>&, std::size_t /*size*/, std::size_t /*levels*/) {}

  /// The flag of an optional value. If it is set, the value follows as the same Field.
  virtual void presence(const Field&, Access<Flag>&) {}

  /// Return false to skip what is inside, and the matching `leave_`. A brief record is a few single values.
  virtual bool enter_record(const Field&, bool /*brief*/) { return true; }
  virtual void leave_record() {}
  virtual bool enter_list(const Field&, Access<std::size_t>& /*length*/, const ListShape&) { return true; }
  virtual void leave_list() {}

  /// The edition of a Map, once the fields that state it have been seen.
  virtual void edition(Edition) {}
};

/// Looks at fields.
using FieldVisitor = BasicFieldVisitor<false>;

/// May change each value, flag and length that it is shown; the walk goes on with the fields that follow from the
/// change. It has to keep values within their Range, or writing the map will fail.
using FieldEditor = BasicFieldVisitor<true>;

/// `Record` is one of Header, PlayerSlot, Victory, Loss, CustomHero, HeroSettings, Rumor, Scripts, script::Script,
/// script::Variable, ObjectTemplate, Body, Quest, TimedEvent and TownEvent. The walk starts inside the record. A record
/// that does not fit the edition, such as two quests in a SoD seer's hut, is an Error.
template <class Record>
void visit_fields(const Record& record, Edition edition, FieldVisitor& visitor);

template <class Record>
void edit_fields(Record& record, Edition edition, FieldEditor& editor);

/// A whole map: its edition, "header", "tiles", "templates", "objects", "events" and "tail", but not its container.
void visit_fields(const Map& map, FieldVisitor& visitor);
void edit_fields(Map& map, FieldEditor& editor);

void visit_fields(const CampaignHeader& header, FieldVisitor& visitor);
void edit_fields(CampaignHeader& header, FieldEditor& editor);

/// Every string with words in it (prose, labels and ERM) that is not empty, in file order.
std::vector<std::string_view> texts_of(const Map& map);
std::vector<std::string_view> texts_of(const CampaignHeader& header);

}  // namespace h3m
