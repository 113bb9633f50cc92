#include "detail/severities.hpp"

#include "detail/outside_sources.hpp"
#include "h3m/analysis/detail/conditions.hpp"

namespace h3m::lint::rules {

Severity crash_severity(const Report& report) {
  return report.target() == Engine::sod ? Severity::error : Severity::warning;
}

Severity vcmi_only_severity(const Report& report) {
  return report.target() == Engine::vcmi ? Severity::warning : Severity::note;
}

Severity unmet_goal_severity(const MapView& map) {
  return is_only_way_to_win(map) && !has_erm_scripts(map) ? Severity::error : Severity::warning;
}

}  // namespace h3m::lint::rules
