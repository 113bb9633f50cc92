#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "h3m/lint/result.hpp"

namespace h3m::lint::detail {

/// Counts findings by rule and severity.
class FindingCounts {
 public:
  struct Row {
    std::string rule;
    Severity severity = Severity::note;
    std::size_t findings = 0;
    std::size_t maps = 0;
  };

  void add(const Result& result);

  /// The most severe first, then the most frequent.
  [[nodiscard]] std::vector<Row> rows() const;

 private:
  std::map<std::pair<std::string, Severity>, Row> rows_;
};

}  // namespace h3m::lint::detail
