#pragma once

#include <optional>
#include <string_view>

#include "h3m/model/object.hpp"

/// How the schematic map shows each kind of object.
namespace h3m::viewer {

/// A `SymbolName` of page/data.d.ts.
std::string_view symbol_of(const ObjectTemplate& kind);

/// The colour of a tent, a border guard or a border gate.
std::optional<Key> key_colour_of(const ObjectTemplate& kind);

/// A `Pattern` of page/data.d.ts, for scenery of that name. The name serves HotA's many kinds too.
std::string_view pattern_of(std::string_view name);

}  // namespace h3m::viewer
