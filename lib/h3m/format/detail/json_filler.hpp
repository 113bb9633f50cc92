#pragma once

#include <string>
#include <vector>

#include "h3m/format/detail/json_value.hpp"
#include "h3m/format/detail/memory_budget.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m::detail {

/// Fills the fields that it is shown from a JSON object. Its errors lack the place, which `path` gives.
class JsonFiller final : public FieldEditor {
 public:
  explicit JsonFiller(const JsonValue& root);

  /// Of the value that was read last, such as "objects[12].army[0].creature".
  [[nodiscard]] std::string path() const;

  /// A member that is a plain string.
  std::string word(const Field& at);

  /// Reads the member "encoding", which holds for the text that follows.
  void read_encoding();

  void edition(Edition edition) override { edition_ = edition; }
  void number(const Field& at, std::int64_t& value, Range range) override;
  void flag(const Field& at, Flag& flag) override;
  void id(const Field& at, Vocabulary vocabulary, std::int32_t& id, Range range) override;
  void set(const Field& at, std::optional<Vocabulary> vocabulary, BitSet& set, std::size_t capacity) override;
  void text(const Field& at, Text& text) override;
  void position(const Field& at, Position& position) override;
  void bytes(const Field& at, std::span<std::uint8_t> run) override;
  void blob(const Field& at, Bytes& run) override;
  void tiles(const Field& at, std::vector<Tile>& tiles, std::size_t size, std::size_t levels) override;
  void presence(const Field& at, Flag& present) override;
  bool enter_record(const Field& at, bool brief) override;
  bool enter_list(const Field& at, std::size_t& length, const ListShape& shape) override;

  /// Refuses any member that nothing has asked for.
  void leave_record() override;
  void leave_list() override { levels_.pop_back(); }

 private:
  /// An open object or array.
  struct Level {
    const JsonValue* node = nullptr;
    std::vector<bool> taken;  ///< For each member of a record.
    std::optional<Vocabulary> keys;
    std::vector<const JsonValue*> by_id;  ///< The members of a list with keys.
    std::string_view name;                ///< The member being read, or else...
    std::optional<std::size_t> index;     ///< ...the element.
  };

  const JsonValue* look_up(const Field& at);
  const JsonValue& take(const Field& at);
  void open(const JsonValue& node, JsonValue::Type type);
  void index_by_id(Vocabulary keys, std::size_t length);
  [[nodiscard]] std::int32_t id_from(const JsonValue& node, std::optional<Vocabulary> vocabulary, Range range) const;

  std::vector<Level> levels_;
  const JsonValue* unwrapped_ = nullptr;  ///< The value that `presence` has found for the next field.
  Edition edition_;
  Encoding encoding_{};
  MemoryBudget memory_;  ///< For what a few bytes of JSON can ask for, over all maps of the document.
};

}  // namespace h3m::detail
