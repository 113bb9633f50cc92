#pragma once

#include <string>

#include "h3m/diff/review.hpp"

namespace h3m::diff::detail {

/// Pairs the files of two folders or archives, by name and then by content, and compares each pair.
Review review_collections(const std::string& old_root, const std::string& new_root, const ReviewOptions& options);

}  // namespace h3m::diff::detail
