#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/model/map.hpp"

namespace h3m::lint {

enum class Severity {
  note,     ///< Information.
  warning,  ///< Probably a mistake.
  error,    ///< The game crashes or refuses the map, or the map cannot be won.
};

std::string_view to_string(Severity severity);
std::optional<Severity> parse_severity(std::string_view word);

/// A repair that does not change how the map plays.
struct Fix {
  std::function<void(Map&)> change;             ///< Must not remove or reorder objects.
  std::optional<std::size_t> object_to_remove;  ///< Removed after all changes, so that their indices hold.

  explicit operator bool() const { return change || object_to_remove; }
};

/// One thing that is wrong. Its strings are UTF-8, and may hold any text from the map.
struct Finding {
  std::string path;
  std::string rule;
  Severity severity = Severity::warning;
  std::string message;
  std::optional<Position> position;
  std::string subject;  ///< The kind of object that it is about, such as "Border Gate (red)"; else empty.
  std::vector<std::string> details;
  Fix fix;
  std::string key;  ///< See Report::key.
};

}  // namespace h3m::lint
