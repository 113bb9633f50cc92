#pragma once

#include <cstddef>
#include <vector>

#include "h3m/translation/export.hpp"
#include "h3m/translation/import.hpp"

namespace h3m::detail {

struct FilledExport {
  PoFile file;
  std::size_t unmatched = 0;        ///< The entries that belong to no string.
  std::vector<ImportProblem> lost;  ///< Those of them that have a translation.
};

/// As `export_strings`, with each translation at the string that an import would give it to.
FilledExport export_with_translation(const Document& document, const PoFile& translation, ExportOptions options);

}  // namespace h3m::detail
