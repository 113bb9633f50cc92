#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

namespace h3m {

/// A name from an untrusted file as a relative path with `/`, in UTF-8, that stays inside the folder it is joined to
/// and is an ordinary file on every system. Roots, `.` and `..` are dropped. What Windows forbids or treats specially
/// becomes `_`: drive letters, streams, control characters, device names such as `NUL`, a closing dot or space.
std::string safe_relative_path(std::string_view name);

/// Chooses the paths of the files that one job writes, so that no file replaces another, even where the file system
/// ignores letter case.
class OutputNames {
 public:
  /// The safe form of `name`; if that is taken, with "~2", "~3" and so on before the extension.
  std::string claim(std::string_view name);

 private:
  std::unordered_map<std::string, int> claims_;  ///< By the path in lower case.
};

}  // namespace h3m
