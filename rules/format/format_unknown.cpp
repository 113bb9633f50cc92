#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule format_unknown{
    .id = "format-unknown",
    .severity = Severity::error,
    .summary = "The file is not a map or campaign of a supported format.",
    .explanation =
        "The message says what it is instead: a saved game, a web page from a failed download, a map of VCMI's own "
        "format, or one from a newer HotA than this release knows. None of these need be damaged.",
    .advice =
        "For a newer HotA, update h3mkit. Otherwise fetch the right file, or exclude this one in the configuration.",
    .faults = {Fault::not_a_map, Fault::unsupported}};

}  // namespace h3m::lint::rules
