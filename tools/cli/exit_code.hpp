#pragma once

namespace h3m::cli {

/// What every command returns.
enum class ExitCode {
  clean = 0,     ///< Nothing found, or the same.
  findings = 1,  ///< Findings, differences, or some file of a batch unreadable.
  failure = 2,   ///< The job could not be done.
};

inline ExitCode worse(ExitCode a, ExitCode b) { return a < b ? b : a; }

}  // namespace h3m::cli
