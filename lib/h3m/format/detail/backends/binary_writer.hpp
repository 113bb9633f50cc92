#pragma once

#include <algorithm>
#include <cstring>
#include <functional>
#include <utility>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/detail/backends/binary_backend.hpp"
#include "h3m/format/detail/io.hpp"

namespace h3m::detail {

/// Takes data piece by piece.
using ByteSink = std::function<void(ByteView)>;

inline ByteSink appending_to(Bytes& data) {
  return [&data](ByteView piece) { data.insert(data.end(), piece.begin(), piece.end()); };
}

/// The backend that turns records into bytes. It hands them to a sink in pieces.
class BinaryWriter : public BinaryBackend {
 public:
  /// What a writer with a `stop` throws on reaching it.
  struct Reached {
    std::string place;
  };

  /// With `stop`, it writes only up to the field that holds that byte.
  explicit BinaryWriter(ByteSink sink, std::optional<std::size_t> stop = std::nullopt);

  /// Hands over what it still holds.
  void flush();

  static constexpr bool fills() { return false; }
  static void charge(std::size_t) {}
  static void implied(Field, std::uint32_t) {}

  template <std::integral T>
  H3M_INLINE void number(Field at, T value) {
    store_little_endian(extend(at, sizeof(T)), static_cast<std::uint32_t>(value), sizeof(T));
  }

  H3M_INLINE void id(Field at, Vocabulary, std::int32_t id, Width width) {
    check(at, id, id_range(width));
    store_little_endian(extend(at, byte_count(width)), static_cast<std::uint32_t>(id), byte_count(width));
  }

  H3M_INLINE void flag(Field at, Flag flag) { *extend(at, 1) = flag.byte; }
  H3M_INLINE void presence(Field at, Flag present) { flag(at, present); }
  H3M_INLINE void bytes(Field at, ByteView run) { std::memcpy(extend(at, run.size()), run.data(), run.size()); }

  H3M_INLINE void position(Field at, Position position) {
    check(at, position.x | position.y | position.z, range_of<std::uint8_t>);
    store_little_endian(extend(at, 3), position.x | position.y << 8 | position.z << 16, 3);
  }

  void masked(Reserved<2> run, std::uint8_t mask);
  void set(const Field& at, std::optional<Vocabulary>, const BitSet& set, std::size_t size);
  void text(const Field& at, const Text& text);
  void tiles(Field at, const std::vector<Tile>& tiles, std::size_t size, std::size_t levels);
  void rest(const Field& at, ByteView rest);

  H3M_INLINE bool enter_record(const Field& at, bool) {
    if (!enter(at)) fail(Fault::limit, "", too_deep);
    return true;
  }

  template <class Items, class Each, class GoesOn>
  void list(Field at, Items& items, Width width, const ListShape& shape, Each each, GoesOn) {
    const std::size_t length = stored_length(items, shape);
    if (width != Width::implied) write_length(at, length, width);
    if (!enter(at, shape.keys)) fail(Fault::limit, "", too_deep);
    for (std::size_t index = 0; index < length; ++index) {
      if constexpr (std::is_same_v<Items, std::vector<Object>>) {
        index += put_objects_without_body(std::span(items).subspan(index));
        if (index == length) break;
      }
      each({"", at.use, index}, items[index]);
    }
    leave_record();
  }

  [[noreturn]] void fail(Fault fault, std::string_view field, std::string_view problem) const;

 private:
  H3M_INLINE std::uint8_t* extend(const Field& at, std::size_t size) {
    if (size > static_cast<std::size_t>(end_ - next_)) [[unlikely]]
      make_room(at.name, size);
    return std::exchange(next_, next_ + size);
  }

  H3M_INLINE void check(const Field& at, std::int64_t value, Range range) const {
    if (value < range.lowest || value > range.highest) [[unlikely]]
      fail_at_range(at.name, range);
  }

  /// Writes the first objects, and says how many. It stops before one that has a body or might be an error.
  H3M_OUT_OF_LINE std::size_t put_objects_without_body(std::span<const Object> objects) {
    const std::size_t most = std::min<std::size_t>(objects.size(), (end_ - next_) / placement_size);
    const std::span<const BodyKind> kinds = body_kinds();
    std::uint8_t* stored = next_;
    std::size_t count = 0;
    for (; count < most; ++count, stored += placement_size) {
      const Object& object = objects[count];
      const auto [x, y, z] = object.anchor;
      const std::uint32_t template_index = object.template_index;
      if (object.body || template_index >= kinds.size() || kinds[template_index] != 0) break;
      if (!std::in_range<std::uint8_t>(x | y | z)) break;
      store_little_endian(stored, x | y << 8 | z << 16);
      std::memcpy(stored + 7, object.reserved.data(), object.reserved.size());
      store_little_endian(stored + 3, template_index);
    }
    next_ = stored;
    return count;
  }

  /// How many more bytes may be written, up to the stop or the limit on files.
  [[nodiscard]] std::size_t allowed() const { return most_ - flushed_ - (next_ - buffer_.data()); }
  void check_allowed(std::string_view field, std::size_t size) const;
  void make_room(std::string_view field, std::size_t size);
  void write_length(const Field& at, std::size_t length, Width width);
  [[noreturn]] void fail_at_range(std::string_view field, Range range) const;

  ByteSink sink_;
  bool stops_;
  std::size_t most_;
  std::size_t flushed_ = 0;
  Bytes buffer_;
  std::uint8_t* next_;
  std::uint8_t* end_;
};

}  // namespace h3m::detail
