#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "h3m/model/object.hpp"
#include "h3m/model/vocabulary.hpp"

/// The English names of ids. WoG and HotA give different things the same ids, so every name depends on the edition.
namespace h3m {

/// Empty if the edition's family has no such id. An id that is too new for the edition still has its name.
std::string_view known_name(Vocabulary vocabulary, std::int32_t id, Edition edition);

/// For people: "Archangel", "Blue", "defeat hero", or "creature 213" if it is unknown.
std::string name_of(Vocabulary vocabulary, std::int32_t id, Edition edition);

template <class Id>
  requires std::is_enum_v<Id>
std::string name_of(Id id, Edition edition = {}) {
  return name_of(vocabulary_of(id), static_cast<std::int32_t>(id), edition);
}

/// The lowest id with that name, in any letter case.
std::optional<std::int32_t> find_id(Vocabulary vocabulary, std::string_view name, Edition edition);

/// Every name that `find_id` knows.
std::vector<std::string_view> all_names(Vocabulary vocabulary, Edition edition);

/// What the ids of a vocabulary are: "creature", "secondary skill".
std::string_view noun_for(Vocabulary vocabulary);

/// "SoD", "HotA 9".
std::string name_of(Edition edition);

/// What objects of this template are: "Gold Mine", "Monster Archangel", "Keymaster's Tent (red)", "Town (Castle)".
std::string name_of(const ObjectTemplate& kind, Edition edition);

/// The subclass alone: "Gold Mine", "Archangel", "red". Empty if it has no name.
std::string subclass_name(ObjectClass type, std::int32_t subclass, Edition edition);

/// As `name_of`, but a special building gets the name that it has in that faction.
std::string building_name(Building building, Faction faction, Edition edition);

}  // namespace h3m
