#pragma once

#include "h3m/analysis/reach/detail/ways/locks.hpp"

namespace h3m::detail {

/// A node for those who can cast a movement spell, or have an artifact that does its work. It takes
/// `Means::placed_spells` for a source that the author has set, and `Means::any_spell` for one left to chance.
Node link_spell_sources(const MapView& view, Places& places, Locks& locks, AndOrGraph& graph, SpellId spell,
                        bool carry_over);

/// Whether such a node has a source that counts with those means, within reach or not.
bool has_spell_source(const AndOrGraph& graph, Node known, Means means);

}  // namespace h3m::detail
