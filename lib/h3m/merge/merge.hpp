#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "h3m/source/load.hpp"

/// Combines the edits that two authors made to one map or campaign.
namespace h3m::diff {

enum class Party { ours, theirs };

struct MergeOptions {
  Party prefer = Party::ours;  ///< Whose version a conflict leaves in the result.
  /// Whether ours is a translation of the base: its text then wins over theirs, and does not keep alive what they
  /// deleted. If empty, it is one if it has reworded most texts and theirs has not.
  std::optional<bool> translation;
};

/// Two edits that cannot both hold.
struct Conflict {
  std::size_t scenario = 0;  ///< As in Change.
  std::string subject;
  std::optional<Position> position;
  std::string problem;  ///< "count changed both ways".
  std::string ours;     ///< What each side has, if that helps.
  std::string theirs;
};

template <class Content>
struct Merge {
  Content result;                   ///< In the newest format of the three. It is sound even if there are conflicts.
  std::vector<Conflict> conflicts;  ///< By place.
  std::vector<Conflict> outdated;   ///< Texts to translate: the original has changed, or the encoding cannot hold it.
};

/// Throws an Error if no format holds all three, as for WoG and HotA. The encodings are detected.
Merge<Map> merge(const Map& base, const Map& ours, const Map& theirs, const MergeOptions& options = {});

/// Three maps or three campaigns. The result is the bytes of a file.
Merge<Bytes> merge(const Document& base, const Document& ours, const Document& theirs,
                   const MergeOptions& options = {});

/// For a terminal: a line for each, and one for each side.
std::string to_text(std::span<const Conflict> conflicts, bool color = false);

}  // namespace h3m::diff
