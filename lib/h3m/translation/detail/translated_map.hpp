#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/source/load.hpp"
#include "h3m/translation/export.hpp"

namespace h3m::detail {

/// How the note begins that says why an entry is fuzzy.
inline constexpr std::string_view doubt_note = "Check this translation: ";

/// What a translated map says in the place of each string of its original.
struct RecoveredTranslation {
  PoFile file;  ///< Only the strings whose text is different. A doubtful pair is fuzzy, and a note says why.
  std::vector<std::string> left_over;  ///< The contexts of the translated map's strings that have no place here.
  bool are_unrelated = false;
};

/// `language` may be empty. A `doubt` makes every pair fuzzy.
RecoveredTranslation recover_translation(const Document& original, const Document& translated,
                                         const ExportOptions& options, std::string language,
                                         std::string_view doubt = {});

}  // namespace h3m::detail
