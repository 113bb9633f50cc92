#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstdint>
#include <deque>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "h3m/bytes.hpp"
#include "h3m/model/map.hpp"

/// Rows on their way from the thread that parsed a map to the one that writes the database.
namespace h3m::index::detail {

/// The tables whose first column is a part: one map, or the header of one campaign.
enum class Table {
  maps,
  campaigns,
  scenarios,
  players,
  starts,
  terrain,
  bans,
  object_counts,
  objects,
  towns,
  heroes,
  monsters,
  armies,
  artifacts,
  spells,
  quests,
  demands,
  rewards,
  events,
  texts,
  findings,
  fingerprints,
  scenery,  ///< This and the next are only in the database of one map.
  tiles,
};

inline constexpr std::size_t table_count = static_cast<std::size_t>(Table::tiles) + 1;

/// "stored_maps".
std::string table_name(Table table);

/// One value of a row. The last three types stand for a row of another table, whose id only the writer knows.
struct Cell {
  enum class Type : std::uint8_t { null, integer, real, text, blob, name, kind, string };

  Cell() = default;
  Cell(std::nullopt_t) {}
  Cell(std::integral auto number) : type(Type::integer), value(static_cast<std::int64_t>(number)) {}
  Cell(double number) : type(Type::real), value(std::bit_cast<std::int64_t>(number)) {}
  Cell(Type cell_type, std::size_t index) : type(cell_type), value(static_cast<std::int64_t>(index)) {}

  template <class T>
  Cell(const std::optional<T>& maybe) : Cell(maybe ? Cell(*maybe) : Cell()) {}

  Type type = Type::null;
  std::int64_t value = 0;  ///< From `text` on: an index in the matching list of the Rows.
};

/// What an object is: all that decides its row of stored_kinds.
struct ObjectKind {
  ObjectClass object_class{};
  std::int32_t subclass = 0;
  Format format{};
  std::uint32_t sub_version = 0;
  bool operator==(const ObjectKind&) const = default;
};

/// Strings, each kept once, in the order of their first use.
class StringPool {
 public:
  StringPool() = default;
  StringPool(StringPool&&) noexcept = default;
  StringPool& operator=(StringPool&&) noexcept = default;

  std::size_t index_of(std::string_view text);
  [[nodiscard]] const std::deque<std::string>& all() const { return strings_; }

 private:
  std::deque<std::string> strings_;
  std::unordered_map<std::string_view, std::size_t> indices_;  ///< The keys point into `strings_`.
};

struct NamedCell {
  std::string_view column;  ///< A literal.
  Cell cell;
};

/// All rows of one part, without the column `part`.
class Rows {
 public:
  /// Rows of one table that name the same columns.
  struct Block {
    std::vector<std::string_view> columns;
    std::vector<Cell> cells;
  };

  /// A column that is left out is NULL.
  void add(Table table, std::initializer_list<NamedCell> row);

  /// For a table whose column `number` counts its rows from 1. Returns that number.
  std::size_t add_numbered(Table table, std::initializer_list<NamedCell> rest_of_row);

  /// A value that is stored in its row.
  Cell text(std::string_view value);
  Cell text_if_any(std::string_view value) { return value.empty() ? Cell() : text(value); }
  Cell blob(ByteView value);

  /// A word or phrase that many maps have. NULL if it is empty.
  Cell name(std::string_view value);
  Cell kind(ObjectKind value);

  /// Text from the map, which can be searched. NULL if it is empty.
  Cell string(std::string_view value);

  [[nodiscard]] const std::vector<Block>& blocks(Table table) const { return blocks_[static_cast<std::size_t>(table)]; }
  [[nodiscard]] const std::string& value_of(Cell text_or_blob) const { return values_[text_or_blob.value]; }
  [[nodiscard]] const std::deque<std::string>& names() const { return names_.all(); }
  [[nodiscard]] const std::vector<ObjectKind>& kinds() const { return kinds_; }
  [[nodiscard]] const std::deque<std::string>& strings() const { return strings_.all(); }

 private:
  void append(Table table, std::optional<std::size_t> number, std::initializer_list<NamedCell> row);

  std::array<std::vector<Block>, table_count> blocks_;
  std::array<std::size_t, table_count> last_numbers_{};
  std::vector<std::string> values_;
  StringPool names_;
  std::vector<ObjectKind> kinds_;
  StringPool strings_;
};

}  // namespace h3m::index::detail
