#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "h3m/format/fields.hpp"

namespace h3m::test {

/// One value of a map that can be edited.
struct FieldSite {
  std::string path;  ///< "header.players[2].behaviour".
  Use use = Use::play;
};

/// Every number, flag, id, set, text, position and run of bytes in the header, the objects and the events, and every
/// optional value and list that can be emptied. Of the long tables only the first rows are taken.
std::vector<FieldSite> field_sites(const Map& map);

/// The map with another value at that site. Nothing if the format refuses it, or if no byte changes.
std::optional<Map> with_field_edited(const Map& map, const std::string& path);

}  // namespace h3m::test
