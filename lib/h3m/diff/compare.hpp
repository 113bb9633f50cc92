#pragma once

#include <vector>

#include "h3m/diff/change.hpp"
#include "h3m/source/load.hpp"

/// What changed between two maps or two campaigns. See report.hpp for showing it.
namespace h3m::diff {

struct Options {
  Kinds kinds = meaningful_kinds;  ///< With `every_kind`, no change means that the inflated bytes are equal.
  bool itemise = false;            ///< A change for each tile and each piece of scenery, instead of one for a region.
};

/// The changes, gameplay first. The encoding of each map is detected.
std::vector<Change> compare(const Map& old_map, const Map& new_map, const Options& options = {});

std::vector<Change> compare(const Map& old_map, const TextDecoder& old_text, const Map& new_map,
                            const TextDecoder& new_text, const Options& options = {});

/// Two maps, or two campaigns scenario by scenario. A map against a campaign is an Error.
std::vector<Change> compare(const Document& old_document, const Document& new_document, const Options& options = {});

}  // namespace h3m::diff
