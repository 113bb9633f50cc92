#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

#include "h3m/error.hpp"
#include "h3m/format/detail/meanings.hpp"

// For the handling of single values. Inlined, a field is a bounds check and a load, and its name is never touched;
// left to itself the compiler stops inlining in functions as large as the descriptions.
#ifdef __GNUC__
#define H3M_INLINE [[gnu::always_inline]] inline
#define H3M_FLATTEN [[gnu::flatten]]
#define H3M_OUT_OF_LINE [[gnu::noinline]]
#else
#define H3M_INLINE inline
#define H3M_FLATTEN
#define H3M_OUT_OF_LINE
#endif

namespace h3m::detail {

/// How many bytes an id or the length of a list takes. `implied` is a length that the file does not store.
enum class Width : std::uint8_t { implied = 0, u8 = 1, u16 = 2, u32 = 4 };

/// The size of a set, in bytes.
struct SetBytes {
  std::size_t count = 0;
};

constexpr SetBytes bytes_for(std::size_t bits) { return {bits / 8 + (bits % 8 != 0 ? 1 : 0)}; }

constexpr std::size_t byte_count(Width width) { return static_cast<std::size_t>(width); }

constexpr std::int64_t all_bits(Width width) { return (std::int64_t{1} << 8 * byte_count(width)) - 1; }

template <std::integral T>
inline constexpr Range range_of{std::numeric_limits<T>::min(), std::numeric_limits<T>::max()};

/// An id with all bits set is held as -1, however wide it is.
constexpr Range id_range(Width width) {
  return width == Width::u32 ? range_of<std::int32_t> : Range{-1, all_bits(width) - 1};
}

/// For a field that is stored even while another makes it meaningless.
constexpr Use use_if(Flag used) { return used ? Use::play : Use::storage; }

/// Whether a text counts for `texts_of`.
inline bool has_words(Use use, std::string_view text) {
  return !text.empty() && (use != Use::code || is_erm_script(text));
}

template <class T, class... Types>
inline constexpr bool is_one_of = (std::is_same_v<T, Types> || ...);

/// Records of a few single values, which fit on one line.
template <class T>
inline constexpr bool is_brief =
    is_one_of<T, Bonus, CampaignVariable, Crossover, GzipLayer, HeroLevel, Item, LargeStack, ListedHero, MainTown,
              ObjectTemplate, PrimarySkills, Release, ResourceAmount, Resources, Reward, ScriptLink, SecondarySkill,
              Stack, StartingHero, script::Opponent, script::Picture, script::Value, script::Variable>;

template <class T>
inline constexpr bool is_single_value = std::is_integral_v<T> || std::is_enum_v<T> || std::is_same_v<T, Flag>;

template <class T>
inline constexpr bool has_own_overload =
    std::is_base_of_v<BitSet, T> || requires(T value) { value.begin(); } || requires(T value) { value.enable(); };

/// How many elements of a list are in the file: an array may have room for more than this edition stores.
template <class Items>
std::size_t stored_length(const Items& items, const ListShape& shape) {
  return shape.length.lowest == shape.length.highest ? static_cast<std::size_t>(shape.length.lowest) : items.size();
}

/// The `io` of the `describe` functions. They list the fields of a record in file order, once; the backend decides
/// whether that reads them, writes them or shows them to a visitor.
///
/// A description takes its record by non-const reference, but may change it only if `fills()`: else the record is const
/// in truth, and perhaps shared between threads.
template <class Backend>
class Io {
 public:
  explicit Io(Backend& backend, Edition edition = {}) : backend_(backend) { set_edition(edition); }

  Backend& backend() { return backend_; }
  [[nodiscard]] bool fills() const { return backend_.fills(); }

  [[nodiscard]] Edition edition() const { return edition_; }
  [[nodiscard]] bool since_ab() const { return edition_.since_ab(); }
  [[nodiscard]] bool since_sod() const { return edition_.since_sod(); }
  [[nodiscard]] bool since_hota(std::uint32_t version = 0) const { return edition_.since_hota(version); }

  void set_edition(Edition edition) {
    edition_ = edition;
    backend_.set_edition(edition);
  }

  /// Stops with an error at this field unless the condition holds.
  H3M_INLINE void require(bool condition, Field at, const char* problem, Fault fault = Fault::bad_value) {
    if (!condition) [[unlikely]] {
      backend_.fail(fault, at.name, problem);
    }
  }

  template <std::integral T>
  H3M_INLINE void field(Field at, T& number) {
    backend_.number(at, number);
  }

  /// A number that the file stores in a smaller type.
  template <class Stored, class T>
  void narrow(Field at, T& value) {
    auto stored = static_cast<Stored>(value);
    require(fills() || static_cast<T>(stored) == value, at, "the value does not fit its field");
    backend_.number(at, stored);
    if (fills()) value = static_cast<T>(stored);  // NOLINT(bugprone-signed-char-misuse): it is a number.
  }

  template <class Id>
    requires std::is_enum_v<Id>
  H3M_INLINE void field(Field at, Id& id, Width width) {
    auto number = static_cast<std::int32_t>(id);
    backend_.id(at, vocabulary_of(Id{}), number, width);
    if (fills()) id = static_cast<Id>(number);
  }

  /// Ids take a byte, but creatures and artifacts take two from AB on.
  template <class Id>
    requires std::is_enum_v<Id>
  H3M_INLINE void field(Field at, Id& id) {
    const bool grows = std::is_same_v<Id, CreatureId> || std::is_same_v<Id, ArtifactId>;
    field(at, id, grows && since_ab() ? Width::u16 : Width::u8);
  }

  H3M_INLINE void field(Field at, Flag& flag) { backend_.flag(at, flag); }
  H3M_INLINE void field(Field at, Position& position) { backend_.position(at, position); }
  H3M_INLINE void field(Field at, BitSet& set, SetBytes size) { backend_.set(at, std::nullopt, set, size.count); }

  H3M_INLINE void field(Field at, Text& text) {
    if (at.use == Use::play) at.use = Use::prose;
    backend_.text(at, text);
  }

  template <class Id>
  H3M_INLINE void field(Field at, IdSet<Id>& set, SetBytes size) {
    backend_.set(at, vocabulary_of(Id{}), set, size.count);
  }

  /// HotA's sets, which begin with the number of their bits.
  template <class Set>
  void counted_set(Field size, std::uint32_t& count, Field at, Set& set) {
    size.use = Use::storage;
    field(size, count);
    field(at, set, bytes_for(count));
  }

  H3M_INLINE void bytes(Field at, std::span<std::uint8_t> run) { backend_.bytes(at, run); }
  H3M_INLINE void reserved(std::span<std::uint8_t> run, const char* name = "reserved") {
    bytes({name, Use::storage}, run);
  }

  template <class T, class... More>
  H3M_INLINE void field(Field at, Maybe<T>& maybe, const More&... more) {
    backend_.presence(at, maybe.present);
    if (maybe) field(at, maybe.value, more...);
  }

  /// A list behind its length.
  template <class T, class... More>
  void field(Field at, std::vector<T>& items, Width length, const More&... more) {
    const ListShape shape{{0, all_bits(length)}, std::nullopt, is_single_value<T>};
    list(at, items, length, shape, [&](Field element, T& item) { field(element, item, more...); });
  }

  /// A list of a fixed length.
  template <class T, std::size_t Length, class... More>
  void field(Field at, std::array<T, Length>& items, const More&... more) {
    table(at, items, Length, std::nullopt, more...);
  }

  /// A list whose length follows from something else. With `keys`, an element's index is an id of that type.
  template <class Items, class... More>
  void table(Field at, Items& items, std::size_t length, std::optional<Vocabulary> keys, const More&... more) {
    using T = typename Items::value_type;
    const auto exactly = static_cast<std::int64_t>(length);
    if constexpr (requires { items.clear(); }) {
      require(fills() || items.size() == length, at, "the list does not have the length that the format fixes");
    }
    list(at, items, Width::implied, {{exactly, exactly}, keys, is_single_value<T>},
         [&](Field element, T& item) { field(element, item, more...); });
  }

  /// The general form of the lists above: `each(Field, element&)` describes one element.
  template <class Items, class Each>
  void list(Field at, Items& items, Width length, const ListShape& shape, Each each) {
    backend_.list(at, items, length, shape, each, [](const auto&) { return true; });
  }

  /// A list without a length, which ends with the first element for which `goes_on` is false.
  template <class T, class GoesOn>
  void chain(Field at, std::vector<T>& items, GoesOn goes_on) {
    const ListShape shape{{1, all_bits(Width::u32)}};
    backend_.list(at, items, Width::implied, shape, [&](Field element, T& item) { field(element, item); }, goes_on);
    require(!items.empty() && !goes_on(items.back()), at, "the last element must end the list");
    for (std::size_t index = 0; index + 1 < items.size(); ++index) {
      require(goes_on(items[index]), at, "only the last element may end the list");
    }
  }

  /// For a vector whose elements are described one by one, under names of their own.
  template <class T>
  void expect(std::vector<T>& items, std::size_t length) {
    if (items.size() == length) return;
    require(fills(), "", "it has the wrong number of operands for its type");
    backend_.charge(length * sizeof(T));
    items.resize(length);
  }

  /// Any record that has a `describe`.
  template <class Record, class... More>
    requires std::is_class_v<Record> && (!has_own_overload<Record>)
  void field(Field at, Record& record, const More&... more) {
    group(at, is_brief<Record>, [&] { describe(*this, record, more...); });
  }

  /// Fields under a common name.
  template <class Fields>
  H3M_INLINE void group(Field at, bool brief, Fields fields) {
    if (!backend_.enter_record(at, brief)) return;
    fields();
    backend_.leave_record();
  }

 private:
  Backend& backend_;
  Edition edition_;
};

}  // namespace h3m::detail
