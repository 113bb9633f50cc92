#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/source/load.hpp"
#include "h3m/translation/po.hpp"

namespace h3m {

struct ImportOptions {
  /// The encoding to write. Without it, translations that go beyond ASCII take the code page of the PO file's
  /// language, or else its `map_encoding`, unless the map is in UTF-8. In all other cases the map keeps its own.
  std::optional<Encoding> encoding;
  bool use_fuzzy = false;  ///< Also take the translations that are marked as needing work.
};

struct ImportProblem {
  enum class Kind {
    unmatched,          ///< An entry that belongs to no string. It is not used.
    refused,            ///< A translation that cannot be written. Nothing at all is imported.
    unreadable,         ///< An untranslated string that stays in the old encoding, because the new one cannot hold it.
    hidden_unreadable,  ///< The same for a script, or for a name that only the editor shows.
    too_long,           ///< A new text that the map editor would cut. It is written.
    broken_markup,      ///< A translation with an unpaired brace or a control character. It is written.
  };

  Kind kind = Kind::unmatched;
  std::size_t line = 0;  ///< In the PO file; 0 for a string without an entry.
  std::string context;
  std::string message;
};

struct ImportReport {
  std::size_t strings = 0;     ///< That players can read, and the editor's names that have an entry.
  std::size_t translated = 0;  ///< Strings that have a translation in use.
  std::size_t fuzzy = 0;       ///< Strings whose translation is passed over because it needs work.
  std::size_t moved = 0;       ///< Entries that were matched by their text alone.
  std::vector<ImportProblem> problems;
  /// If a character was refused: the code pages that could hold every translation. Never UTF-8, which the game cannot
  /// show.
  std::vector<Encoding> sufficient_encodings;
  /// Strings in which the code page's equivalent stands for a character that it lacks, such as "ş" for "ș".
  std::size_t with_equivalents = 0;

  [[nodiscard]] std::size_t count(ImportProblem::Kind kind) const;
};

/// Puts translations into a map or a campaign, and changes nothing but text. A string without a translation keeps its
/// bytes; if the encoding changes, it is converted where that loses nothing. After a refusal the document is unchanged;
/// else its decoders tell the encoding that it now has.
ImportReport import_strings(Document& document, const PoFile& file, const ImportOptions& options = {});

}  // namespace h3m
