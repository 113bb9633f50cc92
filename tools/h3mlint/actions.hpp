#pragma once

#include "h3mlint/job.hpp"

/// The things that h3mlint can be asked to do.
namespace h3m::lint_command {

/// Lints, after fixing if that is asked for, and writes the report.
cli::ExitCode report_findings(const Job& job, cli::Context& context);

cli::ExitCode write_baseline(const Job& job, cli::Context& context);
cli::ExitCode preview_fixes(const Job& job, cli::Context& context);
cli::ExitCode describe_rules(const Job& job, cli::Context& context);

}  // namespace h3m::lint_command
