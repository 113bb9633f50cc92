#pragma once

#include "h3m/merge/detail/entity.hpp"

namespace h3m::diff::detail {

/// Matches the objects of three aligned revisions, gives the revisions their entities, and merges each object on its
/// own.
MergedObjects merge_objects(Revision& base, Revision& ours, Revision& theirs, MergeContext& context);

}  // namespace h3m::diff::detail
