#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "h3m/index/detail/families/families.hpp"
#include "h3m/index/detail/families/fingerprint.hpp"

namespace h3m::index::detail {

/// What the index knows of a map or a campaign, for comparing it.
struct IndexedMap {
  std::int64_t part = 0;
  std::uint64_t file_hash = 0;
  std::size_t number = 0;  ///< In its campaign.
  Fingerprint fingerprint;

  [[nodiscard]] bool is_campaign() const { return !fingerprint.data_hash; }
};

/// Calls the function for each map and campaign that has a path in the index.
void for_each_indexed_map(Connection& index, const std::function<void(const IndexedMap&)>& function);

/// Those of them whose row `p` of stored_parts meets an SQL condition. Their order depends only on their bytes.
std::deque<IndexedMap> indexed_maps(Connection& index, std::string_view condition);

Relationship relationship_of(const IndexedMap& one, const IndexedMap& other);

/// Whether two maps share more than chance explains. That can be too little for a relation.
bool have_something_in_common(const IndexedMap& one, const IndexedMap& other);

/// For sorting, the nearest first. Of two that are as similar, a revision in the same language is the nearer.
std::pair<double, int> distance_of(const Relationship& relationship);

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
