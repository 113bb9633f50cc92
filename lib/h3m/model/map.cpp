#include "h3m/model/map.hpp"

namespace h3m {

Map::Map() = default;
Map::Map(const Map&) = default;
Map::Map(Map&&) noexcept = default;
Map& Map::operator=(const Map&) = default;
Map& Map::operator=(Map&&) noexcept = default;
Map::~Map() = default;
bool Map::operator==(const Map&) const = default;

}  // namespace h3m
