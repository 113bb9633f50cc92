#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule template_index_invalid{
    .id = "template-index-invalid",
    .severity = Severity::error,
    .summary = "An object names a template that the map does not have.",
    .explanation =
        "Without the template, the length of the object's data is not known, so "
        "the game cannot read the rest of the map.",
    .advice = "Go back to the last version that loads.",
    .faults = {Fault::template_index},
};

}  // namespace h3m::lint::rules
