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

/// A place, other than its own, that explains a finding.
struct RelatedPlace {
  enum class Role {
    barrier,  ///< A guard, a gate or a seer that stays shut.
    key,      ///< What the barrier before it in the list needs.
    wall,     ///< Where the way is easiest to open.
    other,
  };

  Role role = Role::other;
  Position position;
  std::string label;  ///< What is there: "Keymaster's Tent (green)".
};

/// Tiles that lie side by side in one row.
struct TileRow {
  Position first;
  int length = 0;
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
  std::vector<RelatedPlace> related;
  std::vector<TileRow> sealed_area;  ///< The ground that players cannot enter, or cannot leave.
};

}  // namespace h3m::lint
