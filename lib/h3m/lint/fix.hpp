#pragma once

#include <span>
#include <vector>

#include "h3m/lint/finding.hpp"
#include "h3m/source/input.hpp"

namespace h3m::lint {

class Linter;

/// Applies the fixes of findings to the map in which they were found.
void apply_fixes(Map& map, std::span<const Finding> findings);

/// A map or campaign after its safe fixes. Nothing has been written yet.
struct FixedFile {
  std::vector<Finding> repaired;  ///< If there are none, the file needs no change and the rest is empty.
  InputFile before;               ///< The whole file, even if the input was one map of a campaign.
  InputFile after;
  std::string unreadable;  ///< Why the file, or a map of it, cannot be read; else empty.
};

/// Fixes what the linter finds, until it finds nothing more to fix. The result has been read back, and has no warning
/// or error that the input lacked; otherwise this throws an Error. A file that cannot be read has nothing to fix.
FixedFile fix_file(const Linter& linter, const InputFile& file);

/// Throws an Error for a file that lies in an archive or came from a stream.
void refuse_unless_replaceable(const FixedFile& fixed);

/// Replaces the file on the disk, whole or not at all. Throws an Error if that cannot be done, or if the file has
/// changed since it was read.
void save(const FixedFile& fixed);

}  // namespace h3m::lint
