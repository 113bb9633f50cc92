#include "h3m/names/facts.hpp"

#include <array>

#include "h3m/names/detail/tables.hpp"

namespace h3m {
namespace {

struct Combination {
  std::int32_t id;
  Edition since;
  std::array<std::uint8_t, 9> parts;  ///< Ends with zeros; the spell book is part of nothing.
};

constexpr Combination combinations[] = {
    {129, editions::sod, {31, 32, 33, 34, 35, 36}},
    {130, editions::sod, {54, 55, 56}},
    {131, editions::sod, {94, 95, 96}},
    {132, editions::sod, {8, 14, 20, 26}},
    {133, editions::sod, {118, 119, 120, 121, 122}},
    {134, editions::sod, {37, 38, 39, 40, 41, 42, 43, 44, 45}},
    {135, editions::sod, {12, 18, 24, 30}},
    {136, editions::sod, {71, 123}},
    {137, editions::sod, {60, 61, 62}},
    {138, editions::sod, {73, 74, 75}},
    {139, editions::sod, {76, 77, 78}},
    {140, editions::sod, {109, 110, 111, 113}},
    {141, editions::hota(0), {66, 67, 68}},
    {142, editions::hota(0), {57, 58, 59}},
    {143, editions::hota(0), {10, 16, 22, 28}},
    {160, editions::hota(0), {115, 116, 117}},
};

struct IdCounts {
  Edition since;
  std::int32_t factions, heroes, portraits, creatures, artifacts, skills, terrains;
};

/// Newest first.
constexpr IdCounts id_counts[] = {
    {editions::hota(9), 12, 215, 245, 200, 166, 30, 12}, {editions::hota(5), 11, 198, 228, 186, 166, 29, 12},
    {editions::hota(3), 10, 179, 188, 171, 165, 29, 12}, {editions::hota(0), 10, 178, 186, 171, 163, 29, 12},
    {editions::wog, 9, 156, 163, 197, 171, 28, 10},      {editions::chronicles, 9, 156, 169, 145, 144, 28, 10},
    {editions::sod, 9, 156, 163, 145, 144, 28, 10},      {editions::ab, 9, 156, 159, 145, 129, 28, 10},
    {editions::roe, 8, 128, 130, 118, 127, 28, 10},
};

template <class Row>
std::optional<Edition> since_of(const Row* row) {
  return row != nullptr ? std::optional(row->since) : std::nullopt;
}

}  // namespace

const CreatureFacts* facts_of(CreatureId id, Edition edition) {
  return detail::find_row(detail::creature_table(), static_cast<std::int32_t>(id), edition);
}

const ArtifactFacts* facts_of(ArtifactId id, Edition edition) {
  return detail::find_row(detail::artifact_table(), static_cast<std::int32_t>(id), edition);
}

const HeroFacts* facts_of(HeroId id, Edition edition) {
  return detail::find_row(detail::hero_table(), static_cast<std::int32_t>(id), edition);
}

const SpellFacts* facts_of(SpellId id, Edition edition) {
  return detail::find_row(detail::spell_table(), static_cast<std::int32_t>(id), edition);
}

std::vector<ArtifactId> parts_of(ArtifactId id, Edition edition) {
  std::vector<ArtifactId> parts;
  if (const auto* row = detail::find_row<Combination>(combinations, static_cast<std::int32_t>(id), edition)) {
    for (const std::uint8_t part : row->parts) {
      if (part != 0) parts.push_back(ArtifactId{part});
    }
  }
  return parts;
}

std::vector<CreatureId> dwelling_creatures(ObjectClass type, std::int32_t subclass, Edition edition) {
  if (type == ObjectClass::dwelling_of_four) {
    if (subclass == 0) return {CreatureId{112}, CreatureId{113}, CreatureId{114}, CreatureId{115}};  // Elementals.
    if (subclass == 1) return {CreatureId{32}, CreatureId{33}, CreatureId{116}, CreatureId{117}};    // Golems.
  }
  const auto* row =
      type == ObjectClass::dwelling ? detail::find_row(detail::dwelling_table(), subclass, edition) : nullptr;
  if (row == nullptr) return {};
  return {CreatureId{row->creature}};
}

std::optional<std::int32_t> id_count(Vocabulary vocabulary, Edition edition) {
  const IdCounts* counts = id_counts;
  while (!edition.includes(counts->since)) ++counts;
  switch (vocabulary) {
    case Vocabulary::faction: return counts->factions;
    case Vocabulary::hero: return counts->heroes;
    case Vocabulary::hero_class: return 2 * counts->factions;
    case Vocabulary::portrait: return counts->portraits;
    case Vocabulary::creature: return counts->creatures;
    case Vocabulary::artifact: return counts->artifacts;
    case Vocabulary::skill: return counts->skills;
    case Vocabulary::terrain: return counts->terrains;
    case Vocabulary::spell: return 70;
    case Vocabulary::resource: return edition.format == Format::wog ? 8 : 7;
    case Vocabulary::river: return 5;
    case Vocabulary::road: return 4;
    case Vocabulary::player: return player_count;
    default: return std::nullopt;
  }
}

std::optional<Edition> first_edition(ObjectClass type) {
  return since_of(detail::find_row(detail::object_class_table(), static_cast<std::int32_t>(type), editions::hota(0)));
}

std::optional<Edition> first_edition(ObjectClass type, std::int32_t subclass, Edition edition) {
  if (const detail::SubclassRow* row = detail::find_subclass(type, subclass, edition)) return row->since;
  if (type == ObjectClass::dwelling) return since_of(detail::find_row(detail::dwelling_table(), subclass, edition));
  if (type == ObjectClass::monster) return since_of(facts_of(CreatureId{subclass}, edition));
  if (type == ObjectClass::artifact) return since_of(facts_of(ArtifactId{subclass}, edition));
  if (subclass < 0) return std::nullopt;
  if (const auto vocabulary = subclass_vocabulary(type))
    return since_of(detail::find_row(detail::terms_of(*vocabulary).names, subclass, edition));
  if (type == ObjectClass::random_dwelling_of_level && subclass < 7) return editions::ab;
  // Where only HotA's variants are listed, subclass 0 is the object itself.
  return subclass == 0 && has_listed_subclasses(type) ? first_edition(type) : std::nullopt;
}

bool has_listed_subclasses(ObjectClass type) {
  const auto table = detail::subclass_table();
  const auto of_type = [&](const detail::SubclassRow& row) { return ObjectClass{row.object_class} == type; };
  return subclass_vocabulary(type) || type == ObjectClass::dwelling || type == ObjectClass::random_dwelling_of_level ||
         std::any_of(table.begin(), table.end(), of_type);
}

const detail::SubclassRow* detail::find_subclass(ObjectClass type, std::int32_t subclass, Edition edition) {
  const auto table = subclass_table();
  const std::pair wanted{static_cast<std::int32_t>(type), subclass};
  const auto key = [](const SubclassRow& row) { return std::pair{row.object_class, row.subclass}; };
  const auto row =
      std::partition_point(table.begin(), table.end(), [&](const SubclassRow& other) { return key(other) < wanted; });
  return row != table.end() && key(*row) == wanted && in_family(row->since, edition) ? &*row : nullptr;
}

}  // namespace h3m
