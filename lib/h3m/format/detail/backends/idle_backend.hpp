#pragma once

#include <algorithm>

#include "h3m/format/detail/io.hpp"

namespace h3m::detail {

/// A backend that ignores every field. One that derives from it hides the few functions that it cares for, and the
/// compiler drops the other fields, where a FieldVisitor would be called for each.
struct IdleBackend {
  template <class Items, class Each, class GoesOn>
  static void list(Field at, Items& items, Width, const ListShape& shape, Each each, GoesOn) {
    const std::size_t length = std::min(stored_length(items, shape), items.size());
    for (std::size_t index = 0; index < length; ++index) each({"", at.use, index}, items[index]);
  }

  [[noreturn]] static void fail(Fault fault, std::string_view, const char* problem) { throw Error(fault, problem); }
  static constexpr bool fills() { return false; }
  static bool enter_record(Field, bool) { return true; }
  static void leave_record() {}
  static void set_edition(Edition) {}
  static void charge(std::size_t) {}
  static void number(Field, std::int64_t) {}
  static void implied(Field, std::uint32_t) {}
  static void id(Field, Vocabulary, std::int32_t, Width) {}
  static void flag(Field, Flag) {}
  static void presence(Field, Flag) {}
  static void bytes(Field, ByteView) {}
  static void rest(Field, ByteView) {}
  static void masked(Reserved<2>, std::uint8_t) {}
  static void position(Field, Position) {}
  static void set(Field, std::optional<Vocabulary>, const BitSet&, std::size_t) {}
  static void text(Field, const Text&) {}
};

}  // namespace h3m::detail
