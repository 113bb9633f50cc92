#pragma once

#include <vector>

#include "h3m/translation/export.hpp"
#include "h3m/translation/import.hpp"

namespace h3m::detail {

struct FilledExport {
  PoFile file;
  std::vector<ImportProblem> unmatched;  ///< The translations that belong to no string.
};

/// As `export_strings`, with each translation at the string that an import would give it to.
FilledExport export_with_translation(const Document& document, const PoFile& translation, ExportOptions options);

}  // namespace h3m::detail
