#pragma once

#include <algorithm>
#include <span>

#include "h3m/names/facts.hpp"

/// The id tables. All are sorted by id; rows that share one belong to different families.
namespace h3m::detail {

struct NamedId {
  std::int32_t id;
  std::string_view name;
  Edition since = editions::roe;
};

struct SubclassRow {
  std::int32_t object_class;
  std::int32_t subclass;
  std::string_view name;
  Edition since;
};

struct DwellingRow {
  std::int32_t id;  ///< The subclass.
  std::int32_t creature;
  Edition since;
};

std::span<const CreatureFacts> creature_table();
std::span<const ArtifactFacts> artifact_table();
std::span<const HeroFacts> hero_table();
std::span<const SpellFacts> spell_table();
std::span<const NamedId> object_class_table();
std::span<const SubclassRow> subclass_table();
std::span<const DwellingRow> dwelling_table();

/// A vocabulary's noun, and the names that no table above has.
struct Terms {
  std::string_view noun;
  std::span<const NamedId> names;
};

Terms terms_of(Vocabulary vocabulary);

/// Whether a row's name applies in an edition: those of WoG and HotA only in their own family.
constexpr bool in_family(Edition since, Edition edition) {
  return (since.format != Format::wog && since.format != Format::hota) || since.format == edition.format;
}

template <class Row>
const Row* find_row(std::span<const Row> table, std::int32_t id, Edition edition) {
  const auto is_before = [&](const Row& other) { return other.id < id; };
  // Most rows stand at the place of their id.
  const bool is_in_place = id > 0 && id < std::ssize(table) && is_before(table[id - 1]) && !is_before(table[id]);
  auto row = is_in_place ? table.begin() + id : std::partition_point(table.begin(), table.end(), is_before);
  for (; row != table.end() && row->id == id; ++row) {
    if (in_family(row->since, edition)) return &*row;
  }
  return nullptr;
}

const SubclassRow* find_subclass(ObjectClass type, std::int32_t subclass, Edition edition);

}  // namespace h3m::detail
