#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "support/map_builder.hpp"

namespace h3m::test {

using Drawing = std::vector<std::string_view>;
using Legend = std::map<char, Piece>;

/// A map from a drawing, with its top left corner at (0, 0) and solid rock all around it:
///
///     .  grass       #  a boulder     X  rock     ~  water     %  a reef
///     R  the town of Red, a human     B  the town of Blue, a computer     $  a treasure chest
///     |  the rest of the row lies underground, from x = 0
///
/// Other letters come from the legend. Towns have a single tile, and the spells that move a hero are banned.
MapBuilder puzzle(const Drawing& drawing, const Legend& legend = {}, Edition edition = editions::sod);

/// The piece with water under it.
Piece afloat(Piece piece);

Piece boat();
Piece scroll_of(SpellId spell);

}  // namespace h3m::test
