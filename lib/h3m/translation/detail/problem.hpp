#pragma once

#include <cstddef>
#include <string>

namespace h3m::detail {

/// A fault of a translation file, in either format.
struct TranslationProblem {
  enum class Kind {
    stale,         ///< The entry matches no string.
    moved,         ///< The string of this key has another key now.
    changed,       ///< The original text under this key is no longer the one that was translated.
    renamed,       ///< The keys are for a file of another name.
    not_text,      ///< The value is a number, a list or the like.
    duplicate,     ///< The key has two texts.
    escape,        ///< The text has an escape that VCMI does not understand.
    unknown_hero,  ///< The key has a number that only VCMI can resolve.
    markup,        ///< An unpaired brace or a control character.
    too_long,      ///< The map editor would cut the text.
    encoding,      ///< The translation cannot be written into the map.
    unreadable,    ///< Untranslated strings would stay in the old encoding.
    same_name,     ///< Another map has the same keys.
    unused,        ///< No map has the name of these keys, or of this file.
    too_few,       ///< Less is translated than was asked for.
  };

  Kind kind = Kind::stale;
  std::size_t line = 0;  ///< 0 if it is about no one entry.
  std::string entry;     ///< The key, or the context of a PO entry.
  std::string message;
  std::string suggestion;  ///< The key that the entry should have, or the name in all its keys.
};

}  // namespace h3m::detail
