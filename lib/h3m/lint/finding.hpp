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
  note,     ///< True, but it may be meant, or it does not change play.
  warning,  ///< It changes play, and nothing in the map suggests that it is meant.
  error,    ///< The game refuses the map or crashes, or a human cannot win.
};

std::string_view to_string(Severity severity);
std::optional<Severity> parse_severity(std::string_view word);

/// A change to the map that makes a finding go away.
struct Fix {
  std::function<void(Map&)> change;             ///< Must not remove or reorder objects.
  std::optional<std::size_t> object_to_remove;  ///< Removed after all changes, so that their indices stay valid.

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
  Fix fix;           ///< One that does not change how the map plays.
  std::string key;   ///< See Report::key.
  Fix gameplay_fix;  ///< One that does. Only `Options::gameplay_fixes` lets it be applied.
};

}  // namespace h3m::lint
