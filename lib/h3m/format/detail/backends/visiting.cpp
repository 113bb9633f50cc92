#include "h3m/format/detail/backends/visiting.hpp"

#include <fmt/format.h>

#include "h3m/limits.hpp"

namespace h3m::detail {

FieldError::FieldError(Fault fault, std::string_view field, std::string_view problem)
    : Error(fault, field.empty() ? std::string(problem) : fmt::format("{}: {}", field, problem)),
      problem_start_(std::string_view(what()).size() - problem.size()) {}

template <class Show>
auto Visiting::tell(Field& at, Show show) {
  if (storage_depth_ > 0) at.use = Use::storage;
  return fills() ? show(*editor_) : show(*visitor_);
}

void Visiting::set_edition(Edition edition) { fills() ? editor_->edition(edition) : visitor_->edition(edition); }

std::int64_t Visiting::show_number(Field at, std::int64_t value, Range range) {
  tell(at, [&](auto& receiver) { receiver.number(at, value, range); });
  if (value < range.lowest || value > range.highest)
    fail(Fault::bad_value, at.name, "the value does not fit its field");
  return value;
}

void Visiting::id(Field at, Vocabulary vocabulary, std::int32_t& id, Width width) {
  tell(at, [&](auto& receiver) { receiver.id(at, vocabulary, id, id_range(width)); });
}

void Visiting::flag(Field at, Flag& flag) {
  tell(at, [&](auto& receiver) { receiver.flag(at, flag); });
}

void Visiting::presence(Field at, Flag& present) {
  tell(at, [&](auto& receiver) { receiver.presence(at, present); });
}

void Visiting::bytes(Field at, std::span<std::uint8_t> run) {
  tell(at, [&](auto& receiver) { receiver.bytes(at, run); });
}

void Visiting::position(Field at, Position& position) {
  tell(at, [&](auto& receiver) { receiver.position(at, position); });
}

void Visiting::set(Field at, std::optional<Vocabulary> vocabulary, BitSet& set, std::size_t size) {
  tell(at, [&](auto& receiver) { receiver.set(at, vocabulary, set, 8 * size); });
  if (fills()) charge(set.bytes().size());
}

void Visiting::text(Field at, Text& text) {
  tell(at, [&](auto& receiver) { receiver.text(at, text); });
}

void Visiting::tiles(Field at, std::vector<Tile>& tiles, std::size_t size, std::size_t levels) {
  if (fills()) tiles.resize(size * size * levels);
  tell(at, [&](auto& receiver) { receiver.tiles(at, tiles, size, levels); });
}

void Visiting::rest(Field at, Bytes& rest) {
  tell(at, [&](auto& receiver) { receiver.blob(at, rest); });
}

bool Visiting::enter_record(Field at, bool brief) {
  const bool entered = tell(at, [&](auto& receiver) { return receiver.enter_record(at, brief); });
  return descend(at, entered);
}

bool Visiting::enter_list(Field at, std::size_t& length, const ListShape& shape) {
  const bool entered = tell(at, [&](auto& receiver) { return receiver.enter_list(at, length, shape); });
  if (std::cmp_less(length, shape.length.lowest) || std::cmp_greater(length, shape.length.highest)) {
    fail(Fault::bad_value, at.name, "the list has a length that the format cannot store");
  }
  return descend(at, entered);
}

void Visiting::leave_record() {
  ascend();
  fills() ? editor_->leave_record() : visitor_->leave_record();
}

void Visiting::leave_list() {
  ascend();
  fills() ? editor_->leave_list() : visitor_->leave_list();
}

bool Visiting::descend(const Field& at, bool entered) {
  if (!entered) return false;
  if (++depth_ > limits::record_depth) fail(Fault::limit, at.name, "scripts are nested deeper than the limit");
  if (at.use == Use::storage) ++storage_depth_;
  return true;
}

void Visiting::ascend() {
  --depth_;
  if (storage_depth_ > 0) --storage_depth_;
}

void Visiting::fail(Fault fault, std::string_view field, std::string_view problem) const {
  throw FieldError(fault, field, problem);
}

}  // namespace h3m::detail
