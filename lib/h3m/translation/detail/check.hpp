#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/translation/detail/problem.hpp"
#include "h3m/translation/detail/vcmi/json_file.hpp"
#include "h3m/translation/import.hpp"

/// Says what an import would do, and what is wrong with a translation. Each function uses up its document.
namespace h3m::detail {

struct TranslationCheck {
  std::size_t strings = 0;
  std::size_t translated = 0;
  std::size_t unchanged = 0;  ///< Translations for VCMI that repeat the original.
  std::size_t fuzzy = 0;
  std::vector<TranslationProblem> problems;    ///< In the order of the file.
  std::vector<Encoding> sufficient_encodings;  ///< As in ImportReport.
};

TranslationCheck check_po(Document document, const PoFile& file, const ImportOptions& options);

/// The version of a document for which the keys were written.
struct OldVersion {
  const Document& document;
  std::string name;
};

struct VcmiCheckOptions {
  std::string name;  ///< What VCMI calls the document.
  std::string language;
  ImportOptions import;
  const OldVersion* old = nullptr;
};

struct VcmiCheck {
  TranslationCheck check;
  std::string name_in_file;  ///< The name in the document's keys, which may be its old one. Empty if it has no key.
};

VcmiCheck check_vcmi(Document document, const VcmiFile& file, const VcmiCheckOptions& options);

}  // namespace h3m::detail
