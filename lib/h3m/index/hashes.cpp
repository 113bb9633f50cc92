#include "h3m/index/hashes.hpp"

// Most hashes here are of a few bytes, for which a call into the library costs more than the hash.
#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <string>
#include <unordered_map>
#include <vector>

#include "h3m/detail/little_endian.hpp"
#include "h3m/format/detail/backends/idle_backend.hpp"
#include "h3m/format/detail/records/describe_campaign.hpp"
#include "h3m/format/detail/records/describe_map.hpp"

namespace h3m::index {
namespace {

/// Eight bytes, little-endian.
void store_word(std::uint8_t* bytes, std::uint64_t word) {
  if constexpr (std::endian::native == std::endian::little) {
    std::memcpy(bytes, &word, sizeof word);
  } else {
    store_little_endian(bytes, static_cast<std::uint32_t>(word));
    store_little_endian(bytes + 4, static_cast<std::uint32_t>(word >> 32));
  }
}

void append_word(std::string& bytes, std::uint64_t word) {
  std::array<std::uint8_t, 8> stored{};
  store_word(stored.data(), word);
  bytes += as_chars(stored);
}

std::uint64_t word_of(Position at) {
  return static_cast<std::uint64_t>(at.x) | static_cast<std::uint64_t>(at.y) << 16 |
         static_cast<std::uint64_t>(at.z) << 32;
}

/// What links mean: for each identifier, the anchor of the object that has it, or the lowest of several.
using LinkTargets = std::unordered_map<Identifier, std::uint64_t>;

LinkTargets link_targets_of(const Map& map) {
  LinkTargets targets;
  for (const Object& object : map.objects) {
    const Identifier* identifier = object.body ? identifier_field(object) : nullptr;
    if (identifier == nullptr) continue;
    std::uint64_t& anchor = targets.try_emplace(*identifier, word_of(object.anchor)).first->second;
    anchor = std::min(anchor, word_of(object.anchor));
  }
  return targets;
}

/// Lists the fields that decide play, each as its path, "=" and a word. Zero, false, `none` and empty sets are left
/// out, so that a record which only holds a message adds nothing.
class GameplayFields : public h3m::detail::IdleBackend {
 public:
  explicit GameplayFields(LinkTargets targets = {}) : targets_(std::move(targets)) {}

  std::string bytes_so_far;

  template <class Record>
  void add_record(const Record& record, Edition edition) {
    h3m::detail::Io io(*this, edition);
    describe(io, const_cast<Record&>(record));
  }

  void number(Field at, std::int64_t value) {
    if (value == 0) return;
    if (at.use == Use::play) add(at, value);
    if (at.use == Use::link) add_link(at, static_cast<Identifier>(value));
  }

  void implied(Field at, std::uint32_t value) { number(at, value); }

  void flag(Field at, Flag flag) {
    if (at.use == Use::play && flag) add(at, 1);
  }

  void presence(Field at, Flag present) {
    if (present && !may_be_only_text(at.name)) flag(at, present);
  }

  void id(Field at, Vocabulary, std::int32_t id, h3m::detail::Width) {
    if (at.use == Use::play && id != -1) add(at, id);
  }

  void set(Field at, std::optional<Vocabulary>, const BitSet& set, std::size_t) {
    if (at.use == Use::play && !set.empty()) add(at, hash_of(set.bytes()));
  }

  void text(Field at, const Text& text) {
    if (at.use == Use::code && is_erm_script(text)) add(at, hash_of(as_bytes(text)));
  }

  void position(Field at, Position position) {
    if (at.use == Use::play) add(at, word_of(position));
  }

  bool enter_record(Field at, bool) {
    if (at.use != Use::play) return false;
    path_.emplace_back(at.name, at.index);
    return true;
  }

  void leave_record() { path_.pop_back(); }

  template <class Items, class Each, class GoesOn>
  void list(Field at, Items& items, h3m::detail::Width width, const ListShape& shape, Each each, GoesOn goes_on) {
    if (!enter_record(at, false)) return;
    IdleBackend::list(at, items, width, shape, each, goes_on);
    leave_record();
  }

 private:
  static bool may_be_only_text(std::string_view name) {
    return name.empty() || name == "name" || name == "biography" || name == "guard" || name == "treasure" ||
           name == "prologue" || name == "epilogue";
  }

  void append_step(std::string_view name, std::size_t index) {
    bytes_so_far += '/';
    name.empty() ? bytes_so_far.append(std::to_string(index)) : bytes_so_far.append(name);
  }

  void add_link(const Field& at, Identifier identifier) {
    const auto target = targets_.find(identifier);
    add(at, target != targets_.end() ? target->second : ~std::uint64_t{0});
  }

  void add(const Field& at, std::uint64_t word) {
    for (const auto& [name, index] : path_) append_step(name, index);
    append_step(at.name, at.index);
    bytes_so_far += '=';
    append_word(bytes_so_far, word);
  }

  LinkTargets targets_;
  std::vector<std::pair<std::string_view, std::size_t>> path_;  ///< A name, or else the index of an element.
};

std::uint64_t template_hash(const ObjectTemplate& kind) {
  std::string bytes;
  append_word(bytes, static_cast<std::int64_t>(kind.object_class));
  append_word(bytes, kind.subclass);
  bytes.append(as_chars(kind.passable)).append(as_chars(kind.entrances));
  return hash_of(as_bytes(bytes));
}

/// A sum, so that their order does not count.
std::uint64_t objects_hash(const Map& map, GameplayFields& fields) {
  std::vector<std::uint64_t> templates;
  templates.reserve(map.templates.size());
  for (const ObjectTemplate& kind : map.templates) templates.push_back(template_hash(kind));
  std::uint64_t sum = 0;
  for (const Object& object : map.objects) {
    if (!object.body) {
      sum += hash_of(templates[object.template_index], word_of(object.anchor));
      continue;
    }
    append_word(fields.bytes_so_far, templates[object.template_index]);
    append_word(fields.bytes_so_far, word_of(object.anchor));
    fields.add_record(object.body, map.edition);
    sum += hash_of(as_bytes(fields.bytes_so_far));
    fields.bytes_so_far.clear();
  }
  return sum;
}

/// Of the size, the levels and three bytes for each tile, with these of its flags added to the road.
std::uint64_t tiles_hash(const Map& map, std::uint8_t flags) {
  std::string bytes;
  append_word(bytes, map.header.size);
  append_word(bytes, map.levels());
  const std::size_t start = bytes.size();
  bytes.resize(start + 3 * map.tiles.size());
  char* next = bytes.data() + start;
  for (const Tile& tile : map.tiles) {
    *next++ = static_cast<char>(tile.terrain);
    *next++ = static_cast<char>(tile.river);
    *next++ = static_cast<char>(static_cast<std::uint8_t>(tile.road) ^ (tile.flags & flags));
  }
  return hash_of(as_bytes(bytes));
}

}  // namespace

std::uint64_t hash_of(ByteView bytes) { return XXH3_64bits(bytes.data(), bytes.size()); }

std::uint64_t hash_of(std::uint64_t first, std::uint64_t second) {
  std::array<std::uint8_t, 16> bytes{};
  store_word(bytes.data(), first);
  store_word(bytes.data() + 8, second);
  return hash_of(bytes);
}

std::uint64_t terrain_hash(const Map& map) { return tiles_hash(map, 0); }

std::uint64_t gameplay_hash(const Map& map) {
  GameplayFields fields(link_targets_of(map));
  const std::uint64_t objects = objects_hash(map, fields);
  append_word(fields.bytes_so_far, static_cast<std::uint64_t>(map.edition.format));
  append_word(fields.bytes_so_far, tiles_hash(map, Tile::coast | Tile::favourable_winds));
  append_word(fields.bytes_so_far, objects);
  fields.add_record(map.header, map.edition);
  for (const TimedEvent& event : map.events) {
    fields.bytes_so_far += '\n';
    fields.add_record(event, map.edition);
  }
  return hash_of(as_bytes(fields.bytes_so_far));
}

std::uint64_t gameplay_hash(const CampaignHeader& header) {
  GameplayFields fields;
  fields.add_record(header, header.edition());
  return hash_of(as_bytes(fields.bytes_so_far));
}

}  // namespace h3m::index
