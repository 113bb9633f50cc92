#pragma once

#include "h3m/catalogue/detail/assets.hpp"
#include "h3m/catalogue/detail/contents.hpp"

/// The `ListData` and the `DescriptionData` of page/data.d.ts. The descriptions are most of the bytes, so the list
/// shows before they have arrived.
namespace h3m::catalogue {

Asset list_data(const Contents& contents);
Asset description_data(const Contents& contents);

}  // namespace h3m::catalogue
