#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "h3m/source/load.hpp"
#include "h3m/translation/detail/problem.hpp"
#include "h3m/translation/detail/vcmi/json_file.hpp"
#include "h3m/translation/po.hpp"

/// Between VCMI's keys and the entries of a PO file. `name` is what VCMI calls the document.
namespace h3m::detail {

struct VcmiExport {
  VcmiTexts texts;
  std::size_t keys = 0;            ///< That the document has, translated or not.
  std::size_t hidden = 0;          ///< Texts that VCMI never shows, because a later and different one has their key.
  std::size_t uncertain_keys = 0;  ///< Among the texts: those of heroes whom VCMI may give another number.
};

/// The document's own texts, without ERM scripts.
VcmiExport export_vcmi(const Document& document, std::string_view name);

/// The translated texts alone. VCMI shows the original for a key that is missing.
VcmiExport export_vcmi(const Document& document, std::string_view name, const PoFile& translation, bool use_fuzzy);

/// The entries of a file that are for this document.
std::vector<const decltype(VcmiFile::entries)::value_type*> vcmi_entries_for(const Document& document,
                                                                             std::string_view name,
                                                                             const VcmiFile& file);

struct VcmiImport {
  PoFile file;                                          ///< An entry for each translated string.
  std::unordered_map<std::string, std::string> key_of;  ///< By the context of such an entry.
  std::vector<TranslationProblem> problems;             ///< Of the keys for this document.
  std::size_t keys = 0;                                 ///< That the document has for text that is not blank.
  std::size_t translated = 0;                           ///< Those with a text in the file.
  std::size_t unchanged = 0;                            ///< Those whose text is the original one.
};

/// The keys of other maps are passed over.
VcmiImport import_vcmi(const Document& document, std::string_view name, const VcmiFile& file);

}  // namespace h3m::detail
