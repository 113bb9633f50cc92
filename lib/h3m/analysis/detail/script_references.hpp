#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// Something that a HotA script names by number.
struct ScriptReference {
  enum class Kind { script, variable, monster, hero, town };

  Kind kind;
  std::int32_t id;  ///< Of a script or a variable, or the identifier of an object.
  const script::Script* user;
  ScriptKind list{};  ///< For a script: the list in which to look for it.
};

/// What all scripts of a map refer to, once for each script. Get it as `view.derived<ScriptReferences>()`.
struct ScriptReferences {
  explicit ScriptReferences(const MapView& view);
  std::vector<ScriptReference> all;
};

/// `script "Ferry"`, or `script 7` if it has no name.
std::string script_in_words(const MapView& view, const script::Script& script);

}  // namespace h3m
