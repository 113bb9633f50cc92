#pragma once

#include <vector>

#include "h3m/catalogue/detail/contents.hpp"

namespace h3m::catalogue {

/// Fills `family`, `family_size` and `relatives` of each page.
void add_relatives(index::Connection& index, std::vector<Page>& pages);

}  // namespace h3m::catalogue
