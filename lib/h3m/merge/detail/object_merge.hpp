#pragma once

#include "h3m/merge/detail/entity.hpp"

namespace h3m::diff::detail {

/// Matches the objects of three aligned revisions, gives the sides their entities, and merges each object by itself.
MergedObjects merge_objects(const Revision& base, Revision& ours, Revision& theirs, MergeContext& context);

}  // namespace h3m::diff::detail
