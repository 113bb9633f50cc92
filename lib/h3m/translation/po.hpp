#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/bytes.hpp"
#include "h3m/text/encoding.hpp"

namespace h3m {

/// One message of a gettext PO file. All text is UTF-8.
struct PoEntry {
  std::string context;             ///< `msgctxt`
  std::string source;              ///< `msgid`
  std::string translation;         ///< `msgstr`, or the first plural form. Empty until it is translated.
  std::vector<std::string> notes;  ///< The `#.` comments for the translator, one line each.
  bool fuzzy = false;              ///< Marked as needing work.
  std::size_t line = 0;            ///< Where it starts in the file that was read.
};

/// A PO file without its obsolete entries.
struct PoFile {
  std::string project;   ///< The header's `Project-Id-Version`.
  std::string language;  ///< The header's `Language`, such as "ru" or "zh_CN". May be empty.
  std::vector<PoEntry> entries;
  Encoding read_as = Encoding::utf_8;  ///< Also for UTF-16. Writing ignores it.
  /// The header's `X-Map-Encoding`: what to write the translations in, if the language does not say.
  std::optional<Encoding> map_encoding;
};

/// The file in UTF-8, with long text wrapped. The same entries always give the same bytes.
/// gettext wants a translation to begin and end with a line break exactly if its source does. One that does not gets a
/// line break or a space there, and a note by which `read_po` takes that off again.
std::string write_po(const PoFile& file);

/// Reads UTF-8, UTF-16 or the code page that the header names, with any line ends. Notepad's "ANSI" changes the bytes
/// but not the header; such a file is read as `ansi`, if that is given. Throws an Error that names the line.
PoFile read_po(ByteView content, std::optional<Encoding> ansi = std::nullopt);

}  // namespace h3m
