#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "h3m/index/detail/rows/rows.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/source/input.hpp"

namespace h3m::index::detail {

/// All that decides the rows of a file, apart from its bytes and the release.
struct ReadSettings {
  const lint::RuleSet& rules;
  lint::Severity min_severity;
  std::optional<Encoding> encoding;
  bool with_starts = false;

  /// Covers the release too. Files that were read under another hash are read again.
  [[nodiscard]] std::int64_t hash() const;
};

/// A map, or the header of a campaign, ready to be stored.
struct Part {
  std::size_t number = 0;  ///< From 1 for the maps of a campaign.
  Rows rows;
  std::optional<Error> error;
};

/// Parses, lints and describes a whole file. The result does not depend on its path, so copies can share it.
/// Throws only for a fault of the system; any other error is that of its part.
std::vector<Part> parts_of_file(const InputFile& file, const ReadSettings& settings);

}  // namespace h3m::index::detail
