#pragma once

#include <optional>
#include <string>

#include "cli/command.hpp"
#include "h3m/model/values.hpp"

namespace h3m::cli {

/// A rectangle of tiles, on the levels from that of the first corner to that of the last.
struct TileArea {
  Position first;
  Position last;
};

/// Adds `--within X1,Y1,X2,Y2[,Z]`. Without Z the area is on both levels.
void add_within(Command& command, std::optional<TileArea>& area, std::string help);

}  // namespace h3m::cli
