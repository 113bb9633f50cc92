#pragma once

#include <cstdint>
#include <set>

#include "h3m/model/map.hpp"
#include "h3m/model/vocabulary.hpp"

namespace h3m::detail {

/// The ids of one kind that the map's objects are, or that its fields name. Sets, such as the bans, do not count.
std::set<std::int32_t> ids_in_use(const Map& map, Vocabulary vocabulary);

/// Puts one id for another in the header and in the bodies of objects, but not in sets or templates.
void rename_in_fields(Map& map, Vocabulary vocabulary, std::int32_t from, std::int32_t to);

}  // namespace h3m::detail
