#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"
#include "h3m/index/update.hpp"
#include "h3m/model/map.hpp"
#include "support/process.hpp"

namespace h3m::test {

/// A scratch folder with maps under "maps", and their index "maps.db".
class Collection : public Scratch {
 public:
  void add(const std::string& name, const Map& map) const;

  /// Through the library, without rules.
  index::UpdateSummary update(const index::UpdateOptions& options = {}, const lint::RuleSet& rules = {}) const;

  /// Runs h3mindex.
  Outcome h3mindex(std::vector<std::string> arguments, std::string_view input = {}) const;

  [[nodiscard]] index::Connection open() const;

  /// The rows as in `rows_of`, with the scratch folder taken off every path.
  [[nodiscard]] std::vector<std::string> ask(std::string_view sql) const;

  [[nodiscard]] std::string relative(std::string text) const;
};

/// A sound map with this title.
Map map_named(const std::string& name);

}  // namespace h3m::test
