#pragma once

#include <string>

#include "h3m/source/load.hpp"

namespace h3m::diff {

/// A map or a campaign as lines of UTF-8 for `git log -p` and `git blame`. Each line stands on its own, and stays the
/// same until what it describes is edited: it has no storage, no numbering and none of the editor's defaults.
std::string to_listing(const Document& document);

}  // namespace h3m::diff
