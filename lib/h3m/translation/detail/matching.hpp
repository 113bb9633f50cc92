#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "h3m/translation/detail/string_places.hpp"
#include "h3m/translation/import.hpp"

namespace h3m::detail {

/// Which entry of a PO file belongs to which string.
struct EntryMatches {
  std::unordered_map<const StringPlace*, const PoEntry*> entry_of;
  std::size_t moved = 0;                 ///< Found by their text alone.
  std::vector<ImportProblem> unmatched;  ///< In the order of the file.
};

/// Gives each group the decoder under which most of its strings read as the entries quote them. That is how they were
/// exported, even if the detected encoding was overruled then.
void use_encodings_of_export(std::vector<StringGroup>& groups, const PoFile& file);

/// Matches by place and text. An entry whose place has gone, or holds other text now, goes to a string with its text
/// that has no entry of its own; one without a context goes to all such strings.
EntryMatches match_entries(const std::vector<StringGroup>& groups, const PoFile& file);

/// Text in the form in which it is compared: with accents composed, and without CR. Editors change both.
std::string comparable_text(std::string_view text);

}  // namespace h3m::detail
