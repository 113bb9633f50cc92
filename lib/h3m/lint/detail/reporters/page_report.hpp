#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include "h3m/lint/result.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/source/load.hpp"
#include "h3m/viewer/detail/report.hpp"

namespace h3m::lint::detail {

viewer::Item page_item(const Finding& finding);

/// For `Result::page_entry`. It has neither a thumbnail nor a map yet.
viewer::Entry page_entry(const LoadedMap& loaded);

/// Collects results into what the viewer shows.
class PageReport {
 public:
  /// Starts with a topic for each rule.
  explicit PageReport(const RuleSet& rules);

  /// Returns the index of the entry that is new or has gained items, if there is one.
  std::optional<std::size_t> add(const Result& result);

  viewer::Report report{.subject = "finding", .title = "h3mlint report"};

 private:
  std::map<std::string, std::size_t> index_by_path_;
};

}  // namespace h3m::lint::detail
