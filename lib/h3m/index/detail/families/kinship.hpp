#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "h3m/index/detail/families/fingerprint.hpp"
#include "h3m/index/detail/families/relatives.hpp"

namespace h3m::index::detail {

/// A map or a campaign, as far as it is compared.
struct Specimen {
  std::int64_t part = 0;
  std::uint64_t file_hash = 0;
  std::size_t number = 0;  ///< In its campaign.
  Fingerprint print;

  [[nodiscard]] bool is_campaign() const { return !print.data_hash; }
};

/// Goes through those of an index that have a path.
void for_each_specimen(Connection& index, const std::function<void(const Specimen&)>& function);

Kinship kinship_of(const Specimen& one, const Specimen& other);

/// For sorting, the nearest first. Of two that are as similar, a revision in the same language is the nearer.
std::pair<double, int> distance_of(const Kinship& kinship);

/// Looks up what the parts of an index are called.
class PartNames {
 public:
  explicit PartNames(Connection& index);

  /// Sorted.
  std::vector<std::string> paths(std::int64_t part);
  std::string name(std::int64_t part);

 private:
  Statement paths_;
  Statement name_;
};

}  // namespace h3m::index::detail
