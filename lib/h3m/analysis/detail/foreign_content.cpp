#include "h3m/analysis/detail/foreign_content.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <map>
#include <type_traits>

#include "h3m/analysis/detail/objects_by_body.hpp"
#include "h3m/format/detail/backends/idle_backend.hpp"
#include "h3m/format/detail/records/describe_bodies.hpp"
#include "h3m/format/detail/records/describe_hota_bodies.hpp"
#include "h3m/names/facts.hpp"

namespace h3m {
namespace {

bool edition_has_id(Edition edition, Vocabulary vocabulary, std::int32_t id) {
  if (id >= 0 && id < id_count(vocabulary, edition).value_or(0)) return true;
  if (vocabulary != Vocabulary::creature) return false;
  const CreatureFacts* facts = facts_of(CreatureId{id}, edition);
  return facts != nullptr && facts->war_machine && edition.includes(facts->since);
}

bool edition_has_class(Edition edition, ObjectClass type) {
  // Asked for each template of each map, so the search is done once.
  static const auto first_editions = [] {
    std::array<std::optional<Edition>, 256> table;
    for (std::size_t id = 0; id < table.size(); ++id) table[id] = first_edition(static_cast<ObjectClass>(id));
    return table;
  }();
  const auto id = static_cast<std::uint32_t>(type);
  const std::optional<Edition> first = id < first_editions.size() ? first_editions[id] : first_edition(type);
  // The classes that HotA has taken are free in SoD, and the object packs for WoG use them too.
  return first && (edition.includes(*first) || edition.format == Format::wog);
}

/// WoG's own subclasses have no names here. Its scripted objects are pyramids of any subclass.
bool wog_has_subclass(ObjectClass type, std::int32_t subclass) {
  constexpr std::int32_t last_bank = 20;
  constexpr std::int32_t last_dwelling = 100;
  if (type == ObjectClass::creature_bank) return subclass >= 0 && subclass <= last_bank;
  if (type == ObjectClass::dwelling) return subclass >= 0 && subclass <= last_dwelling;
  return type == ObjectClass::pyramid || first_edition(type)->format == Format::hota;
}

bool edition_has_subclass(Edition edition, ObjectClass type, std::int32_t subclass) {
  if (!edition_has_class(edition, type)) return false;
  if (subclass == 0) return true;
  if (const std::optional<Edition> first = first_edition(type, subclass, edition)) return edition.includes(*first);
  if (edition.format == Format::wog && wog_has_subclass(type, subclass)) return true;
  // Where subclass 0 has a name, the game looks the subclass up in a table. Elsewhere it only picks a look.
  const bool picks_from_table = type == ObjectClass::dwelling || !subclass_name(type, 0, edition).empty();
  return !picks_from_table && type != ObjectClass::pyramid;
}

/// What is new about objects of this template, if anything.
std::optional<ForeignUse> foreign_use_in(const ObjectTemplate& kind, Edition edition) {
  const ObjectClass type = kind.object_class;
  if (is_scenery(type) && edition_has_class(edition, type)) return std::nullopt;
  ForeignUse use{ForeignUse::Kind::object_class, Vocabulary::object_class, static_cast<std::int32_t>(type),
                 kind.subclass};
  if (!use.is_part_of(edition)) return use;
  use.kind = ForeignUse::Kind::subclass;
  if (const auto vocabulary = subclass_vocabulary(type); vocabulary && vocabulary != Vocabulary::key) {
    use = {ForeignUse::Kind::id, *vocabulary, kind.subclass};
  }
  if (edition.since_hota() && use.is_monolith_subclass()) return std::nullopt;  // HotA takes any.
  // In a map for WoG, a script may give any subclass a meaning.
  if (use.kind == ForeignUse::Kind::subclass && edition.format == Format::wog) return std::nullopt;
  return use.is_part_of(edition) ? std::nullopt : std::optional(use);
}

void list_foreign_objects(const MapView& view, std::vector<ForeignUse>& all) {
  std::map<std::size_t, ForeignUse> by_template;
  for (std::size_t index = 0; index < view.map().templates.size(); ++index) {
    if (const auto use = foreign_use_in(view.map().templates[index], view.edition())) by_template.emplace(index, *use);
  }
  if (by_template.empty()) return;
  for (const Object& object : view.map().objects) {
    const auto found = by_template.find(object.template_index);
    if (found == by_template.end()) continue;
    ForeignUse& use = all.emplace_back(found->second);
    use.part.object = &object;
    use.position = view.position(object);
  }
}

template <class Id>
void list_foreign_tiles(const Map& map, Id Tile::* member, std::vector<ForeignUse>& all) {
  constexpr Vocabulary vocabulary = vocabulary_of(Id{});
  const std::int32_t count = id_count(vocabulary, map.edition).value_or(0);
  std::map<std::int32_t, ForeignUse> by_id;
  for (std::size_t index = 0; index < map.tiles.size(); ++index) {
    const auto id = static_cast<std::int32_t>(map.tiles[index].*member);
    if (id < count) continue;
    const ForeignUse first{ForeignUse::Kind::id, vocabulary, id, 0, {}, map.tile_position(index)};
    ++by_id.try_emplace(id, first).first->second.tiles;
  }
  for (const auto& [id, use] : by_id) all.push_back(use);
}

/// The highest value of each member. It compares blocks of tiles byte by byte, which the compiler does many at a time.
Tile highest_of(std::span<const Tile> tiles) {
  constexpr std::size_t block_tiles = 32;
  using Block = std::array<std::uint8_t, block_tiles * sizeof(Tile)>;
  Block highest{};
  for (; !tiles.empty(); tiles = tiles.subspan(std::min(tiles.size(), block_tiles))) {
    Block block;
    if (tiles.size() >= block_tiles) {
      std::memcpy(block.data(), tiles.data(), block.size());
    } else {
      block.fill(0);
      std::memcpy(block.data(), tiles.data(), tiles.size_bytes());
    }
    for (std::size_t at = 0; at < block.size(); ++at) highest[at] = std::max(highest[at], block[at]);
  }
  std::array<std::uint8_t, sizeof(Tile)> tile{};
  for (std::size_t at = 0; at < highest.size(); ++at)
    tile[at % tile.size()] = std::max(tile[at % tile.size()], highest[at]);
  return std::bit_cast<Tile>(tile);
}

void list_foreign_terrain(const Map& map, std::vector<ForeignUse>& all) {
  const auto terrains = static_cast<Terrain>(id_count(Vocabulary::terrain, map.edition).value_or(0));
  const Tile highest = highest_of(map.tiles);
  if (highest.terrain < terrains && highest.river <= River::lava && highest.road <= Road::cobblestone) return;
  list_foreign_tiles(map, &Tile::terrain, all);
  list_foreign_tiles(map, &Tile::river, all);
  list_foreign_tiles(map, &Tile::road, all);
}

constexpr std::array checked_vocabularies{Vocabulary::creature, Vocabulary::artifact, Vocabulary::hero,
                                          Vocabulary::spell,    Vocabulary::skill,    Vocabulary::resource};

constexpr std::size_t vocabulary_index(Vocabulary vocabulary) {
  return std::find(checked_vocabularies.begin(), checked_vocabularies.end(), vocabulary) - checked_vocabularies.begin();
}

/// Checks that all ids of a body are within the edition's counts. It is much faster than a visitor.
class IdRangeCheck : public detail::IdleBackend {
 public:
  explicit IdRangeCheck(Edition edition) : edition_(edition) {
    for (const Vocabulary vocabulary : checked_vocabularies)
      counts_[vocabulary_index(vocabulary)] = id_count(vocabulary, edition).value_or(0);
  }

  template <class Content>
  [[nodiscard]] bool passes(const Content& content) {
    passed_ = true;
    detail::Io io(*this, edition_);
    describe(io, const_cast<Content&>(content));
    return passed_;
  }

  H3M_INLINE void id(Field, Vocabulary vocabulary, std::int32_t id, detail::Width) {
    const std::size_t place = vocabulary_index(vocabulary);
    if (place < counts_.size() && (id < -1 || id >= counts_[place])) passed_ = false;
  }

 private:
  Edition edition_;
  std::array<std::int32_t, checked_vocabularies.size()> counts_{};
  bool passed_ = true;
};

ObjectList objects_with_unusual_ids(const MapView& view) {
  IdRangeCheck check(view.edition());
  return objects_with(view, [&]<class Content>(const Content& content) {
    // HotA's editor leaves junk in the unused fields of these bodies.
    return !std::is_same_v<Content, Find> && !std::is_same_v<Content, Stash> && !check.passes(content);
  });
}

class ForeignIdFinder : public MapPartVisitor {
 public:
  ForeignIdFinder(const MapView& view, std::vector<ForeignUse>& all) : view_(view), all_(all) {}

  void id(const Field& field, Vocabulary vocabulary, const std::int32_t& id, Range) override {
    if (id == -1 || field.use != Use::play || !is_checked(vocabulary) || is_special_value(vocabulary, id)) return;
    if (edition_has_id(view_.edition(), vocabulary, id)) return;
    ForeignUse& use = all_.emplace_back(ForeignUse{ForeignUse::Kind::id, vocabulary, id, 0, part(field)});
    if (use.part.object != nullptr) use.position = view_.position(*use.part.object);
  }

 private:
  static bool is_checked(Vocabulary vocabulary) { return vocabulary_index(vocabulary) < checked_vocabularies.size(); }

  static bool is_special_value(Vocabulary vocabulary, std::int32_t id) {
    return (vocabulary == Vocabulary::creature && is_random(CreatureId{id})) ||
           (vocabulary == Vocabulary::spell && SpellId{id} == SpellId::usual);
  }

  const MapView& view_;
  std::vector<ForeignUse>& all_;
};

}  // namespace

bool ForeignUse::is_part_of(Edition edition) const {
  switch (kind) {
    case Kind::object_class: return edition_has_class(edition, ObjectClass{id});
    case Kind::subclass: return edition_has_subclass(edition, ObjectClass{id}, subclass);
    case Kind::id: break;
  }
  return edition_has_id(edition, vocabulary, id);
}

bool ForeignUse::is_monolith_subclass() const {
  const ObjectClass type{id};
  return kind == Kind::subclass && type >= ObjectClass::monolith_entrance && type <= ObjectClass::two_way_monolith;
}

std::optional<Edition> ForeignUse::oldest_edition() const {
  for (const Edition edition : {editions::ab, editions::sod, editions::hota(newest_hota_sub_version), editions::wog}) {
    if (is_part_of(edition)) return edition;
  }
  return std::nullopt;
}

std::string ForeignUse::name(Edition edition) const {
  if (kind == Kind::id) return name_of(vocabulary, id, edition);
  const ObjectTemplate object{.object_class = ObjectClass{id}, .subclass = subclass};
  if (kind == Kind::object_class || first_edition(object.object_class, subclass, edition))
    return name_of(object, edition);
  return fmt::format("{} of subclass {}", name_of(object.object_class, edition), subclass);
}

ForeignContent::ForeignContent(const MapView& view) {
  list_foreign_terrain(view.map(), all);
  list_foreign_objects(view, all);
  ForeignIdFinder(view, all).walk(view, objects_with_unusual_ids(view));
}

}  // namespace h3m
