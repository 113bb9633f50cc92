#pragma once

#include <algorithm>
#include <cstring>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/detail/backends/binary_backend.hpp"
#include "h3m/format/detail/io.hpp"
#include "h3m/format/detail/memory_budget.hpp"

namespace h3m::detail {

/// The fewest bytes in which an element can be stored, where that is worth knowing. It bounds what a length may
/// reserve.
template <class T>
inline constexpr std::size_t least_stored_size = sizeof(T);
template <>
inline constexpr std::size_t least_stored_size<ObjectTemplate> = 46;
template <>
inline constexpr std::size_t least_stored_size<Maybe<HeroSettings>> = 32;

/// The backend that fills records from inflated bytes.
class BinaryReader : public BinaryBackend {
 public:
  /// `memory` has what earlier parts of the same file have taken. `texts` gets those that have words.
  explicit BinaryReader(ByteView data, MemoryBudget memory = {}, std::vector<std::string_view>* texts = nullptr)
      : begin_(data.data()), next_(begin_), end_(begin_ + data.size()), memory_(memory), texts_(texts) {}

  static constexpr bool fills() { return true; }
  [[nodiscard]] MemoryBudget memory() const { return memory_; }
  [[nodiscard]] std::size_t remaining() const { return end_ - next_; }

  template <std::integral T>
  H3M_INLINE void number(Field at, T& value) {
    value = static_cast<T>(load_little_endian(take(at, sizeof(T)), sizeof(T)));
  }

  H3M_INLINE void id(Field at, Vocabulary, std::int32_t& id, Width width) {
    const std::uint32_t stored = load_little_endian(take(at, byte_count(width)), byte_count(width));
    id = stored == all_bits(width) ? -1 : static_cast<std::int32_t>(stored);
  }

  H3M_INLINE void flag(Field at, Flag& flag) { flag.byte = *take(at, 1); }
  H3M_INLINE void presence(Field at, Flag& present) { flag(at, present); }
  H3M_INLINE void bytes(Field at, std::span<std::uint8_t> run) {
    std::memcpy(run.data(), take(at, run.size()), run.size());
  }

  H3M_INLINE void position(Field at, Position& position) {
    const std::uint8_t* stored = take(at, 3);
    position = {stored[0], stored[1], stored[2]};
  }

  void masked(Reserved<2>& run, std::uint8_t mask);
  void set(const Field& at, std::optional<Vocabulary>, BitSet& set, std::size_t size);
  void text(const Field& at, Text& text);
  void tiles(Field at, std::vector<Tile>& tiles, std::size_t size, std::size_t levels);
  void rest(Field at, Bytes& rest);

  H3M_INLINE bool enter_record(const Field& at, bool) {
    if (!enter(at)) fail(Fault::limit, "", too_deep);
    return true;
  }

  /// Elements are added one by one, so a wrong length costs no memory and the error names the element that is cut.
  template <class Items, class Each, class GoesOn>
  void list(Field at, Items& items, Width width, const ListShape& shape, Each each, GoesOn goes_on) {
    using T = typename Items::value_type;
    auto length = static_cast<std::size_t>(shape.length.highest);
    if (width != Width::implied) length = load_little_endian(take(at, byte_count(width)), byte_count(width));
    if (!enter(at, shape.keys)) fail(Fault::limit, "", too_deep);
    if constexpr (requires { items.clear(); }) {
      const bool length_known = width != Width::implied || shape.length.lowest == shape.length.highest;
      if (length_known) items.reserve(std::min({length, remaining() / least_stored_size<T>, limits::list_length}));
      for (std::size_t index = 0; index < length; ++index) {
        if (index == limits::list_length) fail_at_length(length);
        charge(sizeof(T));
        each({"", at.use, index}, items.emplace_back());
        if (!goes_on(items.back())) break;
      }
    } else {
      for (std::size_t index = 0; index < length; ++index) each({"", at.use, index}, items[index]);
    }
    leave_record();
  }

  /// Objects are so many that all which the data has room for are made at once.
  template <class Each, class GoesOn>
  void list(Field at, std::vector<Object>& objects, Width width, const ListShape&, Each each, GoesOn) {
    const std::size_t length = load_little_endian(take(at, byte_count(width)), byte_count(width));
    enter_record(at, false);
    const std::size_t room = std::min({length, remaining() / placement_size + 1, limits::list_length});
    charge(room * sizeof(Object));
    objects.resize(room);
    for (std::size_t index = 0; (index += take_objects_without_body(std::span(objects).subspan(index))) < length;
         ++index) {
      if (index == limits::list_length) fail_at_length(length);
      each({"", at.use, index}, objects[index]);
    }
    leave_record();
  }

  void charge(std::size_t size) {
    if (!memory_.affords(size)) [[unlikely]]
      fail_at_memory();
  }

  [[noreturn]] void fail(Fault fault, std::string_view field, std::string_view problem) const;

 private:
  H3M_INLINE const std::uint8_t* take(const Field& at, std::size_t size) {
    if (size > remaining()) [[unlikely]]
      fail(Fault::truncated, at.name, "the data ends");
    return std::exchange(next_, next_ + size);
  }

  /// Fills the first objects, and says how many. It stops before one that has a body or might be an error.
  H3M_OUT_OF_LINE std::size_t take_objects_without_body(std::span<Object> objects) {
    const std::size_t most = std::min(objects.size(), remaining() / placement_size);
    const std::span<const BodyKind> kinds = body_kinds();
    const std::uint8_t* stored = next_;
    std::size_t count = 0;
    for (; count < most; ++count, stored += placement_size) {
      const std::uint32_t template_index = load_little_endian(stored + 3);
      if (template_index >= kinds.size() || kinds[template_index] != 0) break;
      Object& object = objects[count];
      object.anchor = {stored[0], stored[1], stored[2]};
      object.template_index = template_index;
      std::memcpy(object.reserved.data(), stored + 7, object.reserved.size());
    }
    next_ = stored;
    return count;
  }

  [[noreturn]] void fail_at_length(std::size_t length) const;
  [[noreturn]] void fail_at_memory() const;

  const std::uint8_t* begin_;
  const std::uint8_t* next_;
  const std::uint8_t* end_;
  MemoryBudget memory_;
  std::vector<std::string_view>* texts_;
};

}  // namespace h3m::detail
