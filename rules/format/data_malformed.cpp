#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule data_malformed{
    .id = "data-malformed",
    .severity = Severity::error,
    .summary = "The map has a value that no game knows, and the rest cannot be read.",
    .explanation =
        "An example is an unknown type of script action: its length is not known, so the next part cannot be found.",
    .advice = "Go back to the last version that loads.",
    .faults = {Fault::malformed, Fault::bad_value}};

}  // namespace h3m::lint::rules
