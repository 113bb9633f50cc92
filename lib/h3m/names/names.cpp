#include "h3m/names/names.hpp"

#include <fmt/format.h>

#include "h3m/names/detail/tables.hpp"

namespace h3m {
namespace {

/// Calls `function(table)` with the vocabulary's table of facts, if it has one, and then with its other names.
template <class Function>
void for_each_table(Vocabulary vocabulary, Function function) {
  switch (vocabulary) {
    case Vocabulary::creature: function(detail::creature_table()); break;
    case Vocabulary::artifact: function(detail::artifact_table()); break;
    case Vocabulary::hero: function(detail::hero_table()); break;
    case Vocabulary::spell: function(detail::spell_table()); break;
    case Vocabulary::object_class: function(detail::object_class_table()); break;
    default: break;
  }
  function(detail::terms_of(vocabulary).names);
}

/// Calls `function(id, name)` for each name of the vocabulary. A portrait is named after its hero.
template <class Function>
void for_each_name(Vocabulary vocabulary, Edition edition, Function function) {
  if (vocabulary == Vocabulary::portrait) {
    for (const HeroFacts& hero : detail::hero_table()) {
      if (detail::in_family(hero.since, edition)) function(hero.portrait, hero.name);
    }
  }
  for_each_table(vocabulary, [&](auto table) {
    for (const auto& row : table) {
      if (detail::in_family(row.since, edition)) function(row.id, row.name);
    }
  });
}

bool same_but_for_case(std::string_view left, std::string_view right) {
  const auto lower = [](char letter) { return letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter; };
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [&](char one, char other) { return lower(one) == lower(other); });
}

}  // namespace

std::string_view known_name(Vocabulary vocabulary, std::int32_t id, Edition edition) {
  std::string_view found;
  if (vocabulary == Vocabulary::portrait) {
    for_each_name(vocabulary, edition, [&](std::int32_t other, std::string_view name) {
      if (other == id) found = name;
    });
    return found;
  }
  for_each_table(vocabulary, [&](auto table) {
    if (const auto* row = detail::find_row(table, id, edition)) found = row->name;
  });
  return found;
}

std::string name_of(Vocabulary vocabulary, std::int32_t id, Edition edition) {
  const std::string_view name = known_name(vocabulary, id, edition);
  return name.empty() ? fmt::format("{} {}", noun_for(vocabulary), id) : std::string(name);
}

std::optional<std::int32_t> find_id(Vocabulary vocabulary, std::string_view name, Edition edition) {
  std::optional<std::int32_t> found;
  for_each_name(vocabulary, edition, [&](std::int32_t id, std::string_view other) {
    if (!found && same_but_for_case(name, other)) found = id;
  });
  return found;
}

std::vector<std::string_view> all_names(Vocabulary vocabulary, Edition edition) {
  std::vector<std::string_view> names;
  for_each_name(vocabulary, edition, [&](std::int32_t, std::string_view name) { names.push_back(name); });
  return names;
}

std::string_view noun_for(Vocabulary vocabulary) { return detail::terms_of(vocabulary).noun; }

std::string name_of(Edition edition) {
  return edition.since_hota() ? fmt::format("HotA {}", edition.sub_version) : name_of(edition.format);
}

std::string subclass_name(ObjectClass type, std::int32_t subclass, Edition edition) {
  if (const detail::SubclassRow* row = detail::find_subclass(type, subclass, edition)) return std::string(row->name);
  if (subclass < 0) return {};
  if (const auto vocabulary = subclass_vocabulary(type)) return std::string(known_name(*vocabulary, subclass, edition));
  if (type == ObjectClass::random_dwelling_of_level) return fmt::format("level {}", subclass + std::int64_t{1});
  const std::vector<CreatureId> creatures = dwelling_creatures(type, subclass, edition);
  return creatures.empty() ? std::string() : name_of(creatures.front(), edition);
}

std::string name_of(const ObjectTemplate& kind, Edition edition) {
  const ObjectClass type = kind.object_class;
  std::string general = name_of(type, edition);
  std::string special = subclass_name(type, kind.subclass, edition);
  if (type == ObjectClass::pyramid && kind.subclass != 0) return fmt::format("WoG Object {}", kind.subclass);
  if (special.empty()) {
    const bool unknown = has_listed_subclasses(type) && !first_edition(type, kind.subclass, edition);
    return unknown ? fmt::format("{} (type {})", general, kind.subclass) : general;
  }
  switch (type) {
    using enum ObjectClass;
    case monster:
    case artifact:
    case resource: return general + " " + special;
    case dwelling: return special + " Dwelling";
    case random_dwelling_of_level:
    case random_dwelling_of_faction: return fmt::format("Random Dwelling ({})", special);
    case monolith_entrance:
    case monolith_exit:
    case two_way_monolith:
      if (special.ends_with(" monolith")) special.erase(special.rfind(' '));
      break;
    default:
      if (detail::find_subclass(type, kind.subclass, edition) != nullptr) return special;
  }
  return fmt::format("{} ({})", general, special);
}

std::string building_name(Building building, Faction faction, Edition edition) {
  if (building >= Building::special_1 && building <= Building::special_4 && faction >= Faction::castle &&
      faction <= Faction::bulwark) {
    const auto index = 4 * static_cast<std::int32_t>(faction) + static_cast<std::int32_t>(building) -
                       static_cast<std::int32_t>(Building::special_1);
    const std::string_view name = known_name(Vocabulary::special_building, index, edition);
    if (!name.empty()) return std::string(name);
  }
  return name_of(building, edition);
}

}  // namespace h3m
