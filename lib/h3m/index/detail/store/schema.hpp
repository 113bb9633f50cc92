#pragma once

#include <string>
#include <vector>

namespace h3m::index {

struct ColumnDescription {
  std::string name;
  std::string meaning;
};

struct ViewDescription {
  std::string name;
  std::string meaning;
  std::vector<ColumnDescription> columns;
};

/// The views of this release, with the two that only SQL rules have at the end.
std::vector<ViewDescription> describe_views();

}  // namespace h3m::index
