#pragma once

#include "h3m/format/detail/io.hpp"
#include "h3m/format/detail/memory_budget.hpp"

namespace h3m::detail {

/// What a description refuses in a walk. The message is "field: problem", since a walk knows no more of the place.
class FieldError : public Error {
 public:
  FieldError(Fault fault, std::string_view field, std::string_view problem);

  /// For a caller that has the whole path.
  [[nodiscard]] std::string_view problem() const { return what() + problem_start_; }

 private:
  std::size_t problem_start_;
};

/// The backend that shows fields to a FieldVisitor or a FieldEditor. One class serves both, so that the descriptions
/// are compiled once for the two.
class Visiting {
 public:
  explicit Visiting(FieldVisitor& visitor) : visitor_(&visitor) {}
  explicit Visiting(FieldEditor& editor) : editor_(&editor) {}

  [[nodiscard]] bool fills() const { return editor_ != nullptr; }
  static void note_template(const ObjectTemplate&) {}
  void set_edition(Edition edition);
  void charge(std::size_t size) { memory_.charge(size); }

  template <std::integral T>
  void number(Field at, T& value) {
    const std::int64_t result = show_number(at, value, range_of<T>);
    if (fills()) value = static_cast<T>(result);
  }

  void implied(Field at, std::uint32_t& value) { number(at, value); }
  void id(Field at, Vocabulary vocabulary, std::int32_t& id, Width width);
  void flag(Field at, Flag& flag);
  void presence(Field at, Flag& present);
  void bytes(Field at, std::span<std::uint8_t> run);
  void masked(Reserved<2>& run, std::uint8_t) { bytes({"reserved", Use::storage}, run); }
  void position(Field at, Position& position);
  void set(Field at, std::optional<Vocabulary> vocabulary, BitSet& set, std::size_t size);
  void text(Field at, Text& text);
  void tiles(Field at, std::vector<Tile>& tiles, std::size_t size, std::size_t levels);
  void rest(Field at, Bytes& rest);
  bool enter_record(Field at, bool brief);
  void leave_record();

  template <class Items, class Each, class GoesOn>
  void list(Field at, Items& items, Width, const ListShape& shape, Each each, GoesOn) {
    std::size_t length = stored_length(items, shape);
    if (!enter_list(at, length, shape)) return;
    if constexpr (requires { items.clear(); }) {
      if (fills()) {
        charge(length * sizeof(items[0]));
        items.resize(length);
      }
    }
    for (std::size_t index = 0; index < length; ++index) each({"", at.use, index}, items[index]);
    leave_list();
  }

  [[noreturn]] void fail(Fault fault, std::string_view field, std::string_view problem) const;

 private:
  /// Calls `show(receiver)` with the visitor or the editor, after applying what the field inherits.
  template <class Show>
  auto tell(Field& at, Show show);

  std::int64_t show_number(Field at, std::int64_t value, Range range);
  bool enter_list(Field at, std::size_t& length, const ListShape& shape);
  void leave_list();
  bool descend(const Field& at, bool entered);
  void ascend();

  FieldVisitor* visitor_ = nullptr;
  FieldEditor* editor_ = nullptr;
  std::size_t depth_ = 0;
  std::size_t storage_depth_ = 0;  ///< How many of the open records and lists are storage.
  MemoryBudget memory_;
};

}  // namespace h3m::detail
