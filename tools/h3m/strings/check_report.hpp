#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "cli/output.hpp"
#include "h3m/lint/finding.hpp"
#include "h3m/translation/detail/check.hpp"

namespace h3m::verbs {

enum class CheckFormat { text, jsonl };

struct CheckReportOptions {
  CheckFormat format = CheckFormat::text;
  bool verbose = false;
};

/// The result for one map or campaign.
struct CheckedFile {
  std::string path;
  std::string translation;  ///< The path of its file. Empty if it has none.
  detail::TranslationCheck check;
  /// VCMI has neither a code page nor the editor's limits, so those faults matter only for an import.
  bool is_only_for_vcmi = false;
};

/// Prints the results of `h3m strings check`, and counts them.
class CheckReport {
 public:
  CheckReport(cli::Output& output, CheckReportOptions options) : output_(output), options_(options) {}

  void add(const CheckedFile& file);
  void add_unreadable(const std::string& path, const std::string& message);

  /// A problem of a translation file that belongs to no map.
  void add(const std::string& translation, const detail::TranslationProblem& problem, lint::Severity severity);

  [[nodiscard]] std::size_t count_from(lint::Severity severity) const;
  [[nodiscard]] std::string summary() const;

 private:
  void write_text(const CheckedFile& file);
  void write_line(const std::string& path, const detail::TranslationProblem& problem, lint::Severity severity);

  cli::Output& output_;
  CheckReportOptions options_;
  std::size_t files_ = 0;
  std::size_t unreadable_ = 0;
  std::size_t strings_ = 0;
  std::size_t translated_ = 0;
  std::array<std::size_t, 3> problems_{};  ///< By severity.
};

/// Rounded down, so that 100 means all.
std::size_t translated_percent(std::size_t translated, std::size_t strings);

}  // namespace h3m::verbs
