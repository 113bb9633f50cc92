#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "h3m/lint/result.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m {
class GameSprites;
struct LoadedMap;
}  // namespace h3m

namespace h3m::lint {

enum class ReportFormat { text, jsonl, sarif, github, junit, html };

struct ReportOptions {
  ReportFormat format = ReportFormat::text;
  bool statistics = false;  ///< Counts for each rule in place of the findings; as text or jsonl.
  bool color = false;
  bool fold = true;  ///< In text: many findings of one rule in one map become one.
  const GameSprites* sprites =
      nullptr;  ///< In HTML: the game whose sprites draw the maps. It must outlive the reporter.
};

/// Turns results into a report. Text from maps and file names stays text in every format.
class Reporter {
 public:
  /// Receives the report piece by piece.
  using Sink = std::function<void(std::string_view)>;

  virtual ~Reporter() = default;

  /// Adds to a result what this format needs of the map. For `Linter::check`, so it runs on any thread.
  virtual void prepare(const LoadedMap&, Result&) const {}

  virtual void add(const Result& result) = 0;
  virtual void finish(const Totals&) {}
};

/// The rules must outlive the reporter.
std::unique_ptr<Reporter> make_reporter(const RuleSet& rules, const ReportOptions& options, Reporter::Sink sink);

}  // namespace h3m::lint
