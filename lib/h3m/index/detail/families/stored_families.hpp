#pragma once

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// Makes stored_families agree with the parts that have a path. It regroups only the clusters that have lost a map or
/// are related to a new one. Call it in a transaction, before parts without a path are removed: their ids can be given
/// out again.
void update_families(Connection& index);

}  // namespace h3m::index::detail
