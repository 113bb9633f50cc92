#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule format_unknown{
    .id = "format-unknown",
    .severity = Severity::error,
    .summary = "The file is not a map or campaign of a supported format.",
    .explanation =
        "The message says what the file is: for example a saved game, a web page from a failed download, a map in "
        "VCMI's own format, or a map from a newer HotA.",
    .advice =
        "For a newer HotA, update h3mkit. Otherwise get the right file, or exclude this one in the configuration.",
    .faults = {Fault::not_a_map, Fault::unsupported}};

}  // namespace h3m::lint::rules
