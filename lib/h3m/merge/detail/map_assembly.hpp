#pragma once

#include "h3m/merge/detail/entity.hpp"

namespace h3m::diff::detail {

/// Makes a map, without its tiles, of merged settings and objects: one table of templates, identifiers that do not
/// clash, links and header positions that find their targets, and text in one encoding.
Map assemble_map(const Revision& base, const Revision& ours, const Revision& theirs, Node& settings,
                 MergedObjects& objects, MergeContext& context);

}  // namespace h3m::diff::detail
