#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/analysis/map_view.hpp"
#include "h3m/lint/finding.hpp"
#include "h3m/text/detail/json_writer.hpp"

/// What several report formats share.
namespace h3m::lint::detail {

/// Splits sorted findings into groups with the same rule and severity.
std::vector<std::span<const Finding>> groups_of(std::span<const Finding> findings);

/// "maps/a.h3m (41, 17, 0)".
std::string place_of(const Finding& finding);

/// "maps/a.h3m" for "./maps//./a.h3m". Services that show findings next to a file know it only in that spelling.
std::string without_dot_folders(std::string_view path);

/// The place, the message and a line for each detail, each of them printable.
std::string full_text_of(const Finding& finding);

/// `rule`, `severity` and `message`, and `position`, `subject` and `key` where there is one.
void write_finding_fields(JsonWriter& json, const Finding& finding);

/// "error" in red, and so on.
std::string coloured_severity(Severity severity, bool color);

}  // namespace h3m::lint::detail
