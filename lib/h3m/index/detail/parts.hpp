#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "h3m/index/detail/rows.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/source/input.hpp"

namespace h3m::index::detail {

/// A map, or the header of a campaign, ready to be stored.
struct Part {
  std::size_t number = 0;  ///< From 1 for the maps of a campaign.
  Rows rows;
  std::optional<Error> error;
};

/// Parses, lints and describes a whole file. The result does not depend on its path, so copies can share it.
std::vector<Part> parts_of_file(const InputFile& file, std::optional<Encoding> encoding, const lint::RuleSet& rules);

}  // namespace h3m::index::detail
