#pragma once

#include <memory>

#include "h3m/lint/reporter.hpp"
#include "web/session.hpp"

namespace h3m::web {

/// Sends the report of the viewer while it grows: a "report" without entries, and then each "entry" with its items.
/// The maps stay out; the page asks for one when it shows it. page/messages.d.ts has the types.
std::unique_ptr<lint::Reporter> viewer_reporter(const Session& session, const lint::RuleSet& rules);

}  // namespace h3m::web
