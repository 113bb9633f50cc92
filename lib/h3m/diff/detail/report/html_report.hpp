#pragma once

#include "h3m/diff/review.hpp"
#include "h3m/viewer/detail/report.hpp"

namespace h3m::diff::detail {

/// What the viewer shows of a review.
viewer::Report page_report(const Review& review);

}  // namespace h3m::diff::detail
