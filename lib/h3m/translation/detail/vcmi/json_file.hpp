#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "h3m/bytes.hpp"
#include "h3m/text/encoding.hpp"

/// The JSON files with which a mod for VCMI translates maps: one flat object of keys and texts.
namespace h3m::detail {

struct VcmiEntry {
  std::string text;
  std::size_t line = 0;
  bool is_text = true;              ///< False for a number, a list or another value, which is of no use.
  bool has_unicode_escape = false;  ///< VCMI does not understand `\u00E9`.
  std::size_t replaced_line = 0;    ///< Of an earlier entry with this key and another text. The last one counts.
};

struct VcmiFile {
  /// The keys of maps and campaigns. Those of the game's own texts are left out.
  std::map<std::string, VcmiEntry, std::less<>> entries;
  std::optional<Encoding> code_page;  ///< That holds the texts best; the file names no language.
};

using VcmiTexts = std::map<std::string, std::string>;

/// Whether a file begins as JSON does, and so is no PO file.
bool starts_as_json(ByteView content);

/// Takes comments, trailing commas, and UTF-8 or UTF-16 with or without a mark. Throws an Error that names the line.
VcmiFile read_vcmi(ByteView content);

/// In UTF-8, sorted by key, and without `\u` escapes.
std::string write_vcmi(const VcmiTexts& texts);

/// Without the control characters that JSON can only spell with `\u`.
std::string without_unwritable_controls(std::string text);

}  // namespace h3m::detail
