#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "h3m/format/fields.hpp"
#include "h3m/source/load.hpp"

namespace h3m::detail {

/// A string of a map or a campaign that is not blank, and where it stands.
struct StringPlace {
  /// Unique, and the same after the text is translated or other objects are added: "Sign at (12, 4, 0): message".
  std::string context;
  Use use = Use::prose;  ///< Prose, a label, or code that only a program reads.
  /// Where it is stored. A hero's name has further copies, with the same bytes, for the scenario screen.
  std::vector<const Text*> copies;
  std::string object;            ///< What it belongs to, where the context does not say it all: "Monster Archangel".
  const Text* label = nullptr;   ///< What the author calls the event or rumor.
  std::size_t editor_limit = 0;  ///< The bytes that the map editor allows; 0 if there is no limit to speak of.

  [[nodiscard]] const Text& bytes() const { return *copies.front(); }
};

/// The strings that share an encoding: those of one map, or of a campaign's header.
struct StringGroup {
  std::vector<StringPlace> places;
  TextDecoder decoder;
};

/// Every string of a document in file order. The result points into the document.
std::vector<StringGroup> string_groups(const Document& document);

/// The groups' strings, by the address of each of their copies.
std::unordered_map<const Text*, const StringPlace*> places_by_copy(const std::vector<StringGroup>& groups);

/// Whether it has nothing but spaces, tabs and line ends.
bool is_blank(std::string_view text);

/// A string as translators see it. PO cannot hold NUL, and editors mangle other control characters, so each of them
/// stands as its picture, such as U+2400. Tabs and line ends stay.
std::string text_for_translator(std::string_view bytes, const TextDecoder& decoder);

/// The text with control characters in place of their pictures.
std::string with_controls_restored(std::string_view text);

}  // namespace h3m::detail
