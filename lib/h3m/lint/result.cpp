#include "h3m/lint/result.hpp"

#include "h3m/text/detail/wording.hpp"

namespace h3m::lint {

void Totals::add(const Result& result) {
  if (result.is_map) ++maps;
  if (result.unreadable) ++unreadable;
  suppressed += result.suppressed;
  in_baseline += result.in_baseline;
  hidden += result.hidden;
  for (const Finding& finding : result.findings) {
    ++(finding.severity == Severity::error ? errors : finding.severity == Severity::warning ? warnings : notes);
    if (finding.fix) ++fixable;
    if (finding.gameplay_fix && !finding.fix) ++fixable_with_gameplay;
  }
}

std::size_t Totals::at_least(Severity level) const {
  return errors + (level <= Severity::warning ? warnings : 0) + (level == Severity::note ? notes : 0);
}

std::string Totals::in_words() const {
  std::vector<std::string> counts;
  for (const auto& [count, noun] : {std::pair{errors, "error"}, {warnings, "warning"}, {notes, "note"}}) {
    if (count > 0) counts.push_back(counted(count, noun));
  }
  std::string words = counted(maps, "map") + ": " + (counts.empty() ? "no findings" : listed(counts));
  for (const auto& [count, state] : {std::pair{unreadable, " unreadable"},
                                     {suppressed, " suppressed"},
                                     {in_baseline, " in the baseline"},
                                     {fixable, " fixable with --fix"},
                                     {fixable_with_gameplay, " fixable with --fix --fix-gameplay"}}) {
    if (count > 0) words += "; " + with_separators(count) + state;
  }
  if (hidden > 0) words += "; --min-severity note shows " + counted(hidden, "note");
  return words;
}

}  // namespace h3m::lint
