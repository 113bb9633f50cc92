#include "h3m/lint/detail/reporters/finding_counts.hpp"

#include <algorithm>

#include "h3m/lint/detail/reporters/finding_output.hpp"

namespace h3m::lint::detail {

void FindingCounts::add(const Result& result) {
  for (const std::span<const Finding> group : groups_of(result.findings)) {
    const Finding& first = group.front();
    Row& row = rows_.try_emplace({first.rule, first.severity}, Row{first.rule, first.severity}).first->second;
    row.findings += group.size();
    ++row.maps;
  }
}

std::vector<FindingCounts::Row> FindingCounts::rows() const {
  std::vector<Row> rows;
  rows.reserve(rows_.size());
  for (const auto& [key, row] : rows_) rows.push_back(row);
  std::stable_sort(rows.begin(), rows.end(), [](const Row& one, const Row& other) {
    return std::pair{one.severity, one.findings} > std::pair{other.severity, other.findings};
  });
  return rows;
}

}  // namespace h3m::lint::detail
