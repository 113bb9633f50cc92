#pragma once

#include <span>
#include <string>
#include <unordered_map>

#include "h3m/diff/review.hpp"
#include "h3m/source/input.hpp"

namespace h3m::diff::detail {

/// Pairs the files of two folders or archives, by name and then by content, and compares each pair.
Review review_collections(const std::string& old_root, const std::string& new_root, const ReviewOptions& options);

/// Another version of a file.
struct Counterpart {
  InputFile file;
  bool is_certain = true;  ///< False if it has another name, and further files have the same terrain.
};

/// Pairs files in the same way. The result has the files below `other_root`, by the paths of their partners.
std::unordered_map<std::string, Counterpart> find_counterparts(std::span<const std::string> roots,
                                                               const std::string& other_root, unsigned jobs);

}  // namespace h3m::diff::detail
