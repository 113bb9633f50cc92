#include "h3m/diff/change.hpp"

#include <array>

namespace h3m::diff {

std::string_view word_for(Op op) {
  static constexpr std::array words{"add", "remove", "move", "modify"};
  return words.at(static_cast<std::size_t>(op));
}

std::string_view word_for(Kind kind) {
  static constexpr std::array words{"gameplay", "text", "cosmetic", "storage"};
  return words.at(static_cast<std::size_t>(kind));
}

std::string_view word_for(Topic topic) {
  static constexpr std::array words{"file",   "settings", "players", "heroes",  "events",
                                    "rumors", "scripts",  "objects", "scenery", "terrain"};
  return words.at(static_cast<std::size_t>(topic));
}

}  // namespace h3m::diff
